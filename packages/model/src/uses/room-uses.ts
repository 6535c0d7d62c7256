import type { Properties } from "../model.ts";
import { useOfRoom } from "./use-of-room.ts";

/** The properties that say what kind of room it is, in any set. */
const CATEGORY_KEY =
  /\.(omniclass ?table ?13 ?)?(space |room )?(category|kategorie|catégorie|categoría|categoria|categorie|kategori|категория)( ?description)?$/i;

const textsOf = (values: unknown[]): string[] => values.flat().filter((value) => typeof value === "string");

/** Gives rooms their use. Most rooms share their texts with others, so each answer is kept. */
export class RoomUses {
  private readonly known = new Map<string, Properties | undefined>();
  private readonly categories = new WeakMap<Properties, string[]>();

  /** Gives `use`, `useGroup`, `useSource` and `useWord`, where a room's own values and its property sets tell them. */
  of(own: Properties, sets: Properties[]): Properties | undefined {
    const references = Object.keys(own).filter((key) => key === "classification" || key.startsWith("classification."));
    const texts = {
      classifications: [
        ...textsOf(references.map((key) => own[key])),
        ...sets.flatMap((set) => this.categoriesIn(set)),
      ],
      names: textsOf([own.longName, own.name, own.typeName, own.objectType]),
    };
    // A room's number tells nothing, and would make each room's texts unique.
    const key = JSON.stringify(texts).replace(/\d+/g, "0");
    if (!this.known.has(key)) {
      const found = useOfRoom(texts);
      this.known.set(key, found && { ...found });
    }
    return this.known.get(key);
  }

  private categoriesIn(set: Properties): string[] {
    const categories =
      this.categories.get(set) ?? textsOf(Object.keys(set).flatMap((key) => (CATEGORY_KEY.test(key) ? set[key] : [])));
    this.categories.set(set, categories);
    return categories;
  }
}
