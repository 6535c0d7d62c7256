import { groupBy, listSome, type ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { objectPath } from "../api/addresses.ts";
import type { Rows } from "../api/types.ts";
import { plural } from "../format.ts";
import { mediumName } from "./media.tsx";

const MAX_ROOMS_NAMED = 6;

/** Gives "pump" for IfcPump and for IfcPumpType, and "unitary equipment" for IfcUnitaryEquipment. */
const nounOf = (ifcClass: string): string =>
  ifcClass
    .replace(/^Ifc|Type$/g, "")
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();

/** Words a stopped element so that it reads "through the pump P-1". A name such as "Circulation pump" has its noun already. */
function phraseOf({ through, throughClass }: Rows["affected"]): string {
  const noun = nounOf(throughClass ?? "element");
  return through?.toLowerCase().includes(noun) ? through : `${noun} ${through}`;
}

/** Says which medium the terminals lose, and through which stopped element. One medium, cut off directly, needs no words. */
export function CutOffWays({ at, rows }: { at: ModelKey; rows: Rows["affected"][] }): ReactNode {
  const ways = [...groupBy(rows, ({ medium, throughStepId }) => `${medium} ${throughStepId}`)];
  if (ways.length < 2 && rows.every(({ through }) => through === null)) return null;
  return (
    <ul className="cut-off-ways">
      {ways.map(([key, terminals]) => {
        const first = terminals[0] as Rows["affected"];
        const rooms = [...new Set(terminals.flatMap(({ space }) => space ?? []))];
        return (
          <li key={key}>
            <strong>{mediumName(first.medium)}:</strong> {plural(terminals.length, "terminal")}
            {first.throughStepId !== null && (
              <>
                , through the{" "}
                <Link
                  href={objectPath(
                    { ...at, model: first.throughModel ?? at.model },
                    first.throughStepId,
                    first.throughId,
                  )}
                >
                  {phraseOf(first)}
                </Link>
              </>
            )}
            {rooms.length > 0 && `, in ${listSome(rooms, MAX_ROOMS_NAMED)}`}
            {first.medium === "air" &&
              first.throughStepId !== null &&
              ". If only a coil stops, the air still flows, neither warmed nor cooled."}
          </li>
        );
      })}
    </ul>
  );
}
