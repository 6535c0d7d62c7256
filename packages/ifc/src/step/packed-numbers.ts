const RUN_BITS = 5;
const RUN_LENGTH = 2 ** RUN_BITS;

type Numbers = Uint8Array | Uint16Array | Uint32Array | Float64Array;

/**
 * A read-only list of whole numbers that takes little memory if neighbours are near each other, as a file's ids and
 * offsets are. Each run of 32 stores its minimum, and each number only its difference from that.
 */
export class PackedNumbers {
  private readonly minimums: Float64Array;
  private readonly rests: Numbers;

  constructor(numbers: Numbers) {
    const { length } = numbers;
    const minimums = new Float64Array(Math.ceil(length / RUN_LENGTH));
    let widest = 0;
    for (let start = 0; start < length; start += RUN_LENGTH) {
      let min = Infinity;
      let max = 0;
      for (let index = start; index < start + RUN_LENGTH && index < length; index++) {
        min = Math.min(min, numbers[index] as number);
        max = Math.max(max, numbers[index] as number);
      }
      minimums[start >>> RUN_BITS] = min;
      widest = Math.max(widest, max - min);
    }
    const Narrowest =
      [Uint8Array, Uint16Array, Uint32Array].find((kind) => widest < 256 ** kind.BYTES_PER_ELEMENT) ?? Float64Array;
    const rests = new Narrowest(length);
    for (let index = 0; index < length; index++)
      rests[index] = (numbers[index] as number) - (minimums[index >>> RUN_BITS] as number);
    this.minimums = minimums;
    this.rests = rests;
  }

  unpack(): Float64Array {
    const numbers = new Float64Array(this.rests.length);
    for (let index = 0; index < numbers.length; index++) numbers[index] = this.at(index);
    return numbers;
  }

  /** `index` is not checked, and must be within the list. */
  at(index: number): number {
    return (this.minimums[index >>> RUN_BITS] as number) + (this.rests[index] as number);
  }
}
