import { ROOMS, SYSTEMS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { WHERE_ROOMS_ARE } from "./src/room-warnings.ts";

const whyEmpty = (): string => `It is no room or zone, or no element is known to be in it. ${WHERE_ROOMS_ARE}`;

export default {
  checks: () => [{ whyEmpty, warnings: () => [] }, restsOn(ROOMS, SYSTEMS)],
} satisfies Question<"contents">;
