import type { Warning } from "@sheaf/core";
import { basisOfRollup } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { warnIfAnyRow } from "./src/row-checks.ts";
import { withUnit } from "./src/with-unit.ts";

const COEFFICIENTS_LEFT_OUT: Warning = {
  code: "COEFFICIENTS_LEFT_OUT",
  message:
    "Some load groups have a Coefficient, which `total` leaves out. The column `effectiveTotal` has it applied, and is the factored load where the file states its factors so.",
};

export default {
  checks: (asked) => [
    restsOn(basisOfRollup(asked)),
    warnIfAnyRow(
      ({ total, effectiveTotal }) => effectiveTotal !== null && effectiveTotal !== total,
      COEFFICIENTS_LEFT_OUT,
    ),
  ],
  rows: withUnit,
} satisfies Question<"rollup">;
