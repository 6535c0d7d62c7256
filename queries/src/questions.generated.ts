// Written by `npm run generate` from the files in queries/.
import affected from "../affected.ts";
import affectedZones from "../affected-zones.ts";
import allocation from "../allocation.ts";
import breakdown from "../breakdown.ts";
import buildings from "../buildings.ts";
import changes from "../changes.ts";
import circuits from "../circuits.ts";
import contents from "../contents.ts";
import dependsOn from "../depends-on.ts";
import findings from "../findings.ts";
import groups from "../groups.ts";
import groupsOf from "../groups-of.ts";
import isolate from "../isolate.ts";
import loadCombinations from "../load-combinations.ts";
import members from "../members.ts";
import multiMembership from "../multi-membership.ts";
import objects from "../objects.ts";
import occupancy from "../occupancy.ts";
import occurrences from "../occurrences.ts";
import overlap from "../overlap.ts";
import portfolio from "../portfolio.ts";
import portfolioBreakdown from "../portfolio-breakdown.ts";
import portfolioRollup from "../portfolio-rollup.ts";
import readiness from "../readiness.ts";
import rentalShares from "../rental-shares.ts";
import rollup from "../rollup.ts";
import rooms from "../rooms.ts";
import search from "../search.ts";
import serves from "../serves.ts";
import systemsContaining from "../systems-containing.ts";
import tenantStatement from "../tenant-statement.ts";
import unassigned from "../unassigned.ts";
import unknownUses from "../unknown-uses.ts";
import type { QueryName, Question } from "./question.ts";

export const QUESTIONS: { [Name in QueryName]?: Question<Name> } = {
  "affected": affected,
  "affected-zones": affectedZones,
  "allocation": allocation,
  "breakdown": breakdown,
  "buildings": buildings,
  "changes": changes,
  "circuits": circuits,
  "contents": contents,
  "depends-on": dependsOn,
  "findings": findings,
  "groups": groups,
  "groups-of": groupsOf,
  "isolate": isolate,
  "load-combinations": loadCombinations,
  "members": members,
  "multi-membership": multiMembership,
  "objects": objects,
  "occupancy": occupancy,
  "occurrences": occurrences,
  "overlap": overlap,
  "portfolio": portfolio,
  "portfolio-breakdown": portfolioBreakdown,
  "portfolio-rollup": portfolioRollup,
  "readiness": readiness,
  "rental-shares": rentalShares,
  "rollup": rollup,
  "rooms": rooms,
  "search": search,
  "serves": serves,
  "systems-containing": systemsContaining,
  "tenant-statement": tenantStatement,
  "unassigned": unassigned,
  "unknown-uses": unknownUses,
};
