import { PackedNumbers } from "./packed-numbers.ts";
import { SlotHash, SlotTable, type SlotsById } from "./slots-by-id.ts";

const PAGE_BITS = 16;
const PAGE_SIZE = 2 ** PAGE_BITS;
const IN_PAGE = PAGE_SIZE - 1;
const MAX_UINT32 = 2 ** 32 - 1;
/** Packing halves the memory and costs some time, so it starts only past two million records. */
const UNPACKED_PAGES = 32;

/** A page takes fourteen bytes a record. Its ids or offsets are widened only once one of them needs it. */
interface Page {
  ids: Uint32Array | Float64Array;
  offsets: Uint32Array | Float64Array;
  lengths: Uint32Array;
  classes: Uint16Array;
}

type Column = Page[keyof Page];

/** A packed page takes about seven bytes a record. */
type PackedPage = Record<keyof Page, PackedNumbers>;

const isPacked = (page: Page | PackedPage): page is PackedPage => page.ids instanceof PackedNumbers;

function newPage(): Page {
  return {
    ids: new Uint32Array(PAGE_SIZE),
    offsets: new Uint32Array(PAGE_SIZE),
    lengths: new Uint32Array(PAGE_SIZE),
    classes: new Uint16Array(PAGE_SIZE),
  };
}

function pack(page: Page | PackedPage): PackedPage {
  if (isPacked(page)) return page;
  const { ids, offsets, lengths, classes } = page;
  return {
    ids: new PackedNumbers(ids),
    offsets: new PackedNumbers(offsets),
    lengths: new PackedNumbers(lengths),
    classes: new PackedNumbers(classes),
  };
}

function valueAt(column: Column | PackedNumbers, index: number): number {
  return column instanceof PackedNumbers ? column.at(index) : (column[index] as number);
}

function sortSlots(classes: Column, first: number, marks: Uint8Array, slots: number[][]): void {
  for (let index = 0; index < classes.length; index++) {
    const number = classes[index] as number;
    if (marks[number]) slots[number]?.push(first + index);
  }
}

/** Where each record's attributes lie in the file. A record's `slot` is its index in file order. */
export class RecordIndex {
  /** The class names in upper case. A class's number is its index in this list. */
  readonly classNames: string[] = [];
  size = 0;
  highestId = 0;
  private pages: (Page | PackedPage)[] = [];
  private lastPage = newPage();
  private slots: Pick<SlotsById, "slotOf"> = new SlotTable(0);

  constructor(private readonly unpackedPages = UNPACKED_PAGES) {}

  add(id: number, classNumber: number, offset: number, length: number): void {
    const index = this.size++ & IN_PAGE;
    if (index === 0) this.startPage();
    const page = this.lastPage;
    if (id > MAX_UINT32 && page.ids instanceof Uint32Array) page.ids = Float64Array.from(page.ids);
    if (offset > MAX_UINT32 && page.offsets instanceof Uint32Array) page.offsets = Float64Array.from(page.offsets);
    page.ids[index] = id;
    page.offsets[index] = offset;
    page.lengths[index] = length;
    page.classes[index] = classNumber;
    if (id > this.highestId) this.highestId = id;
  }

  /** Makes the ids searchable. Returns the slots of two records that share an id, if any do. */
  seal(): [number, number] | undefined {
    const idAt = (slot: number): number => this.idAt(slot);
    const isDense = this.highestId < Math.min(16 * this.size + PAGE_SIZE, 2 ** 29);
    const slots = isDense ? new SlotTable(this.highestId) : new SlotHash(this.size, idAt);
    for (let first = 0; first < this.size; first += PAGE_SIZE) {
      const sharing = slots.enter(this.columnFrom(first, "ids"), first);
      if (sharing) return sharing;
    }
    this.slots = slots instanceof SlotTable && this.pages.length > this.unpackedPages ? slots.pack(idAt) : slots;
    return undefined;
  }

  /** Returns -1 if no record has the id. */
  slotOf(id: number): number {
    return this.slots.slotOf(id);
  }

  /**
   * Returns the slots of the records, in file order, for each class number that is marked in `wanted`. This reads the
   * whole index.
   */
  slotsByClass(wanted: boolean[]): Uint32Array[] {
    const slots = wanted.map((): number[] => []);
    const marks = Uint8Array.from(wanted, Number);
    for (let first = 0; first < this.size && wanted.includes(true); first += PAGE_SIZE)
      sortSlots(this.columnFrom(first, "classes"), first, marks, slots);
    return slots.map((list) => new Uint32Array(list));
  }

  /** The ids of the records whose class number is marked in `wanted`, in file order. */
  idsOf(wanted: boolean[]): number[] {
    return this.idsIn(this.slotsByClass(wanted));
  }

  /** The ids in these lists of slots, in file order. */
  idsIn(lists: Uint32Array[]): number[] {
    const slots = new Uint32Array(lists.reduce((sum, { length }) => sum + length, 0));
    let offset = 0;
    for (const list of lists) {
      slots.set(list, offset);
      offset += list.length;
    }
    return Array.from(slots.sort(), (slot) => this.idAt(slot));
  }

  idAt(slot: number): number {
    return valueAt(this.pageOf(slot).ids, slot & IN_PAGE);
  }

  classAt(slot: number): number {
    return valueAt(this.pageOf(slot).classes, slot & IN_PAGE);
  }

  /** Returns the offset of the bracket that opens the record's attributes. */
  offsetAt(slot: number): number {
    return valueAt(this.pageOf(slot).offsets, slot & IN_PAGE);
  }

  /** Returns the length of the record's attributes, with both their brackets. */
  lengthAt(slot: number): number {
    return valueAt(this.pageOf(slot).lengths, slot & IN_PAGE);
  }

  /** One column of the page that starts at the slot `first`. */
  private columnFrom(first: number, name: keyof Page): Column {
    const column = this.pageOf(first)[name];
    return (column instanceof PackedNumbers ? column.unpack() : column).subarray(0, this.size - first);
  }

  private pageOf(slot: number): Page | PackedPage {
    return this.pages[slot >>> PAGE_BITS] as Page | PackedPage;
  }

  private startPage(): void {
    // Once the last page is packed, its arrays are free to be filled again.
    if (this.pages.length >= this.unpackedPages) this.pages = this.pages.map(pack);
    else if (this.pages.length > 0) this.lastPage = newPage();
    this.pages.push(this.lastPage);
  }
}
