import { assetPath } from "@sheaf/core/node";
import { Catalogue } from "@sheaf/graph";

export { bindParameters, exampleValues, optionOf, type Query } from "@sheaf/graph";

/** The questions that ship with Sheaf. */
export const catalogue = new Catalogue(assetPath("queries"));
