import type { ModelKey } from "@sheaf/core";

/** A warning names this many objects or models, and counts the rest. */
export const MAX_NAMED = 5;

export const modelName = ({ portfolio, model }: ModelKey): string => `${portfolio}/${model}`;

/** Names an object so that `--object` can find it: real files repeat names, and leave them out. */
export const objectName = (name: string | null, ifcClass: string, stepId: number): string =>
  stepId < 0 && name ? name : `${name ?? ifcClass} (#${stepId})`;
