import type { Warning } from "@sheaf/core";
import { basisOfRollup, NAMESAKES } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { elementsApart, repeatsLeftOut, sameBuilding, warnIfAnyRow } from "./src/row-checks.ts";

const MEMBERS_REPEATED: Warning = {
  code: "MEMBERS_REPEATED",
  message: "Some members are in several groups of one name, and count once for each. See the column `repeated`.",
};

const MEMBERS_ELSEWHERE: Warning = {
  code: "MEMBERS_ELSEWHERE",
  message:
    "Another model of the building adds members to a group within one of these, and lacks the outer group, whose total leaves them out. See the column `hasMembersElsewhere`, and ask for the inner group.",
};

export default {
  checks: (asked) => [
    restsOn(basisOfRollup(asked), NAMESAKES),
    warnIfAnyRow(({ repeated }) => repeated > 0, MEMBERS_REPEATED),
    warnIfAnyRow(({ hasMembersElsewhere }) => hasMembersElsewhere, MEMBERS_ELSEWHERE),
    sameBuilding(),
    repeatsLeftOut(asked),
    elementsApart(),
  ],
} satisfies Question<"portfolio-rollup">;
