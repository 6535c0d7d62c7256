const PAGE_BITS = 16;
const PAGE_SIZE = 2 ** PAGE_BITS;
const IN_PAGE = PAGE_SIZE - 1;

const MAX_UINT32 = 2 ** 32 - 1;

/** Fourteen bytes a record. A page's ids or offsets are widened only once one of them needs it. */
interface Page {
  ids: Uint32Array | Float64Array;
  offsets: Uint32Array | Float64Array;
  lengths: Uint32Array;
  classes: Uint16Array;
}

/** Where each record's attributes lie in the file. A record's `slot` is its place in file order. */
export class RecordIndex {
  /** In upper case; a class's number is its place here. */
  readonly classNames: string[] = [];
  size = 0;
  highestId = 0;
  private readonly pages: Page[] = [];
  /** Slot plus one by id, where ids are dense. Otherwise `sorted` has the slots in order of id. */
  private direct: Uint32Array | undefined;
  private sorted = new Uint32Array();

  add(id: number, classNumber: number, offset: number, length: number): void {
    const place = this.size & IN_PAGE;
    if (place === 0) {
      const newColumn = (): Uint32Array => new Uint32Array(PAGE_SIZE);
      this.pages.push({
        ids: newColumn(),
        offsets: newColumn(),
        lengths: newColumn(),
        classes: new Uint16Array(PAGE_SIZE),
      });
    }
    const page = this.pageOf(this.size++);
    if (id > MAX_UINT32 && page.ids instanceof Uint32Array) page.ids = Float64Array.from(page.ids);
    if (offset > MAX_UINT32 && page.offsets instanceof Uint32Array) page.offsets = Float64Array.from(page.offsets);
    page.ids[place] = id;
    page.offsets[place] = offset;
    page.lengths[place] = length;
    page.classes[place] = classNumber;
    if (id > this.highestId) this.highestId = id;
  }

  /** Makes the ids searchable. Gives the slots of two records that share one, if any do. */
  seal(): [number, number] | undefined {
    if (this.highestId < Math.min(16 * this.size + PAGE_SIZE, 2 ** 29)) {
      const direct = (this.direct = new Uint32Array(this.highestId + 1));
      for (let slot = 0; slot < this.size; slot++) {
        const earlier = direct[this.idAt(slot)];
        if (earlier) return [earlier - 1, slot];
        direct[this.idAt(slot)] = slot + 1;
      }
      return undefined;
    }
    this.sorted = new Uint32Array(this.size)
      .map((_, slot) => slot)
      .sort((a, b) => this.idAt(a) - this.idAt(b) || a - b);
    for (let place = 1; place < this.size; place++) {
      const pair = [this.sorted[place - 1], this.sorted[place]] as [number, number];
      if (this.idAt(pair[0]) === this.idAt(pair[1])) return pair;
    }
    return undefined;
  }

  /** -1 where no record has the id. */
  slotOf(id: number): number {
    if (this.direct) return (this.direct[id] ?? 0) - 1;
    for (let low = 0, high = this.size - 1; low <= high;) {
      const middle = (low + high) >>> 1;
      const slot = this.sorted[middle] as number;
      if (this.idAt(slot) === id) return slot;
      if (this.idAt(slot) < id) low = middle + 1;
      else high = middle - 1;
    }
    return -1;
  }

  /** The slots of the records whose class number is marked in `wanted`. */
  slotsOf(wanted: boolean[]): Uint32Array {
    const slots: number[] = [];
    const marks = Uint8Array.from(wanted, Number);
    this.pages.forEach(({ classes }, number) => {
      const first = number * PAGE_SIZE;
      const end = Math.min(PAGE_SIZE, this.size - first);
      for (let place = 0; place < end; place++) if (marks[classes[place] as number]) slots.push(first + place);
    });
    return Uint32Array.from(slots);
  }

  /** The ids of those of the records in `among` whose class number is marked in `wanted`. */
  idsOf(wanted: boolean[], among = this.slotsOf(wanted)): number[] {
    const ids: number[] = [];
    if (!wanted.includes(true)) return ids;
    const marks = Uint8Array.from(wanted, Number);
    for (let place = 0; place < among.length; place++) {
      const slot = among[place] as number;
      if (marks[this.classAt(slot)]) ids.push(this.idAt(slot));
    }
    return ids;
  }

  idAt(slot: number): number {
    return this.pageOf(slot).ids[slot & IN_PAGE] as number;
  }

  classAt(slot: number): number {
    return this.pageOf(slot).classes[slot & IN_PAGE] as number;
  }

  /** Of the bracket that opens the record's attributes. */
  offsetAt(slot: number): number {
    return this.pageOf(slot).offsets[slot & IN_PAGE] as number;
  }

  /** Up to and with the bracket that closes them. */
  lengthAt(slot: number): number {
    return this.pageOf(slot).lengths[slot & IN_PAGE] as number;
  }

  private pageOf(slot: number): Page {
    return this.pages[slot >>> PAGE_BITS] as Page;
  }
}
