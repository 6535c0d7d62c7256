import type { Warning } from "@sheaf/core";
import { basisOfRollup, NAMESAKES } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { elementsApart, membersElsewhere, repeatsLeftOut, sameBuilding, warnIfAnyRow } from "./src/row-checks.ts";
import { withUnit } from "./src/with-unit.ts";

const MEMBERS_REPEATED: Warning = {
  code: "MEMBERS_REPEATED",
  message: "Some members are in several groups of one name, and count once for each. See the column `repeated`.",
};

export default {
  checks: (asked) => [
    restsOn(basisOfRollup(asked), NAMESAKES),
    warnIfAnyRow(({ repeated }) => repeated > 0, MEMBERS_REPEATED),
    membersElsewhere(),
    sameBuilding(),
    repeatsLeftOut(asked),
    elementsApart(),
  ],
  rows: withUnit,
} satisfies Question<"portfolio-rollup">;
