import type { AnswerCheck, Question } from "./src/question.ts";
import { SYSTEMS } from "./src/basis.ts";
import { restsOn } from "./src/rests-on.ts";

const IN_NO_SYSTEM = "The object exists, and is in no system.";

const noSystem: AnswerCheck = {
  whyEmpty: () => IN_NO_SYSTEM,
  warnings({ earlier }) {
    const message =
      "Neither the file, nor its properties, nor a share sheet name a system for it. To assign one, give the share sheet a row with the columns system and member. `sheaf assign MODEL --system NAME --add OBJECT` does that.";
    return earlier.some((warning) => warning.message === IN_NO_SYSTEM) ? [{ code: "NO_SYSTEM", message }] : [];
  },
};

export default {
  checks: () => [noSystem, restsOn(SYSTEMS)],
} satisfies Question<"systems-containing">;
