const RUN_BITS = 5;
const RUN_LENGTH = 2 ** RUN_BITS;

type Numbers = Uint8Array | Uint16Array | Uint32Array | Float64Array;

/**
 * Whole numbers that cannot change, in little room where neighbours are near each other, as a file's ids and offsets are.
 * Each run of 32 keeps its least, and each number only what it has above that.
 */
export class PackedNumbers {
  private readonly leasts: Float64Array;
  private readonly rests: Numbers;

  constructor(numbers: Numbers) {
    const { length } = numbers;
    const leasts = new Float64Array(Math.ceil(length / RUN_LENGTH));
    let widest = 0;
    for (let start = 0; start < length; start += RUN_LENGTH) {
      let least = Infinity;
      let most = 0;
      for (let place = start; place < start + RUN_LENGTH && place < length; place++) {
        least = Math.min(least, numbers[place] as number);
        most = Math.max(most, numbers[place] as number);
      }
      leasts[start >>> RUN_BITS] = least;
      widest = Math.max(widest, most - least);
    }
    const Narrowest =
      [Uint8Array, Uint16Array, Uint32Array].find((kind) => widest < 256 ** kind.BYTES_PER_ELEMENT) ?? Float64Array;
    const rests = new Narrowest(length);
    for (let place = 0; place < length; place++)
      rests[place] = (numbers[place] as number) - (leasts[place >>> RUN_BITS] as number);
    this.leasts = leasts;
    this.rests = rests;
  }

  unpack(): Float64Array {
    const numbers = new Float64Array(this.rests.length);
    for (let place = 0; place < numbers.length; place++) numbers[place] = this.at(place);
    return numbers;
  }

  /** `place` must be among the numbers. */
  at(place: number): number {
    return (this.leasts[place >>> RUN_BITS] as number) + (this.rests[place] as number);
  }
}
