import { ROOMS, SYSTEMS } from "./src/basis.ts";
import { deviceWarnings } from "./src/cannot-trace.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

export default {
  checks({ alsoAsk }) {
    const traces = alsoAsk("traceability");
    const whyEmpty = (): string => "No circuit, and no element, is known to get its power from it.";
    return [{ whyEmpty, warnings: () => deviceWarnings(traces) }, restsOn(ROOMS, SYSTEMS)];
  },
} satisfies Question<"circuits">;
