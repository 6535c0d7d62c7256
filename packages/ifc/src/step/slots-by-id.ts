// Two ways from a step id to its record's slot: a table where the ids are dense, as exporters write them, and else a hash.
import { PackedNumbers } from "./packed-numbers.ts";

/** 2^32 over the golden ratio. Its multiples lie evenly apart, whatever the step between ids. */
const SCATTERING = 0x9e3779b9 | 0;

export interface SlotsById {
  /** Enters the ids of the slots from `first` on. Returns the slots of two records that share an id, if any do. */
  enter(ids: ArrayLike<number>, first: number): [number, number] | undefined;
  /** Returns -1 if no record has the id. */
  slotOf(id: number): number;
}

type IdAt = (slot: number) => number;

export class SlotTable implements SlotsById {
  /** Each id's slot plus one, so that 0 means that the id is unused. */
  private readonly slots: Uint32Array;

  constructor(highestId: number) {
    this.slots = new Uint32Array(highestId + 1);
  }

  enter(ids: ArrayLike<number>, first: number): [number, number] | undefined {
    const { slots } = this;
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index] as number;
      const earlier = slots[id];
      if (earlier) return [earlier - 1, first + index];
      slots[id] = first + index + 1;
    }
    return undefined;
  }

  slotOf(id: number): number {
    return (this.slots[id] ?? 0) - 1;
  }

  /** Returns the same lookup in less memory. This table cannot be used afterwards. */
  pack(idAt: IdAt): Pick<SlotsById, "slotOf"> {
    const { slots } = this;
    const { length } = slots;
    // Each unused id gets the slot of the id before it, so that neighbours are near each other.
    for (let id = 1; id < length; id++) slots[id] ||= slots[id - 1] as number;
    const packed = new PackedNumbers(slots);
    return {
      slotOf(id) {
        const slot = id < length ? packed.at(id) - 1 : -1;
        return slot >= 0 && idAt(slot) === id ? slot : -1;
      },
    };
  }
}

export class SlotHash implements SlotsById {
  /** Each id's slot plus one, in the bucket of its hash or in the next free bucket. */
  private readonly slots: Uint32Array;

  constructor(
    records: number,
    private readonly idAt: IdAt,
  ) {
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(1.5 * records + 2)));
  }

  enter(ids: ArrayLike<number>, first: number): [number, number] | undefined {
    for (let within = 0; within < ids.length; within++) {
      const bucket = this.bucketOf(ids[within] as number);
      const earlier = this.slots[bucket];
      if (earlier) return [earlier - 1, first + within];
      this.slots[bucket] = first + within + 1;
    }
    return undefined;
  }

  slotOf(id: number): number {
    return (this.slots[this.bucketOf(id)] as number) - 1;
  }

  /** Returns the bucket that has the id's slot, or else the free bucket that it would take. */
  private bucketOf(id: number): number {
    const { slots } = this;
    const last = slots.length - 1;
    let bucket = Math.imul(id ^ Math.imul(id / 2 ** 32, SCATTERING), SCATTERING) >>> Math.clz32(last);
    while (slots[bucket] && this.idAt((slots[bucket] as number) - 1) !== id) bucket = (bucket + 1) & last;
    return bucket;
  }
}
