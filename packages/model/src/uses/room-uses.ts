import { groupBy } from "@sheaf/core";
import type { Properties } from "../model.ts";
import { useOfRoom, type RoomTexts, type RoomUse } from "./use-of-room.ts";

/** The properties that say what kind of room it is, in any set. */
const CATEGORY_KEY =
  /\.(omniclass ?table ?13 ?)?(space |room )?(category|kategorie|catégorie|categoría|categoria|categorie|kategori|категория)( ?description)?$/i;

const textsAmong = (values: unknown[]): string[] => values.flat().filter((value) => typeof value === "string");

/** A classification is taken for a default where its rooms' names tell at least this many other uses. */
const MIN_OTHER_USES = 3;

/** A room's own values, and its property sets. */
export interface RoomValues {
  own: Properties;
  sets: Properties[];
}

/** Gives a model's rooms their use. Most rooms share their texts with others, so each answer is kept. */
export class RoomUses {
  private readonly known = new Map<string, RoomUse | undefined>();
  private readonly categories = new WeakMap<Properties, string[]>();
  private readonly defaults = new Set<string>();

  /** Adds `use`, `useGroup`, `useSource` and `useWord` to each room whose texts tell them. Give it many rooms at once. */
  giveTo(rooms: RoomValues[]): void {
    const texts = rooms.map((room) => this.textsOf(room));
    this.findDefaults(texts);
    texts.forEach(({ classifications, names }, index) => {
      const telling = classifications.filter((text) => !this.defaults.has(text));
      Object.assign(rooms[index]?.own ?? {}, this.useOf({ classifications: telling, names }));
    });
  }

  /**
   * ArchiCAD gives each new room the last category, and many modellers never change it. So a classification that most
   * rooms have, corridors or plant rooms among them, tells nothing about any of them.
   */
  private findDefaults(rooms: RoomTexts[]): void {
    const carriers = rooms.flatMap((room) => [...new Set(room.classifications)].map((text) => ({ text, room })));
    for (const [text, same] of groupBy(carriers, (carrier) => carrier.text)) {
      const stated = same.length > rooms.length / 2 && this.useOf({ classifications: [text], names: [] });
      if (!stated) continue;
      const named = same.flatMap(({ room }) => this.useOf({ classifications: [], names: room.names }) ?? []);
      const others = new Set(named.map(({ use }) => use).filter((use) => use !== stated.use));
      if (others.size >= MIN_OTHER_USES && named.some(({ useGroup }) => useGroup !== stated.useGroup))
        this.defaults.add(text);
    }
  }

  private useOf(texts: RoomTexts): RoomUse | undefined {
    // A room's number tells nothing, and would make each room's texts unique.
    const key = JSON.stringify(texts).replace(/\d+/g, "0");
    if (!this.known.has(key)) this.known.set(key, useOfRoom(texts));
    return this.known.get(key);
  }

  private textsOf({ own, sets }: RoomValues): RoomTexts {
    const references = Object.keys(own).filter((key) => key === "classification" || key.startsWith("classification."));
    return {
      classifications: [
        ...textsAmong(references.map((key) => own[key])),
        ...sets.flatMap((set) => this.categoriesIn(set)),
      ],
      names: textsAmong([own.longName, own.name, own.typeName, own.objectType]),
    };
  }

  private categoriesIn(set: Properties): string[] {
    const categories =
      this.categories.get(set) ??
      textsAmong(Object.keys(set).flatMap((key) => (CATEGORY_KEY.test(key) ? set[key] : [])));
    this.categories.set(set, categories);
    return categories;
  }
}
