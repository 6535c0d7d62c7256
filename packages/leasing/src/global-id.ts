import { foldName, type ModelKey } from "@sheaf/core";
import { stableGlobalId } from "@sheaf/model";

/** Returns the GlobalId of a zone that only a model's share sheet names. */
export const sheetZoneId = ({ portfolio, model }: ModelKey, name: string): string =>
  stableGlobalId(portfolio, model, foldName(name));

export const looksLikeGlobalId = (text: string): boolean => /^[0-3][\w$]{21}$/.test(text);
