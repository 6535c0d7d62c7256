import type { AllocationStatus } from "@sheaf/leasing/allocation";
import type { ReactNode } from "react";
import type { Rows } from "../api/types.ts";
import { formatArea, formatShare, nameOf } from "../format.ts";
import { paintOf } from "../parts/palette.tsx";
import type { Outline } from "./lay-out.ts";
import type { RoomFacts } from "./room-facts.ts";
import type { Share } from "./schemes.ts";

/** The selection of rooms on a plan, and the ways to change it. */
export interface Picking {
  selected: Set<number>;
  /** Selects or deselects rooms. */
  pick: (stepIds: number[], isSelected: boolean) => void;
  /** Moves the keyboard's focus on to the controls for the selected rooms. */
  goOn: () => void;
}

export const STATUS_WORDS: Record<AllocationStatus, string> = {
  none: "Unallocated",
  under: "Partly allocated",
  full: "Fully allocated",
  over: "Over-allocated",
  undefined: "Undefined weight",
};
export const roomTitle = ({ space, longName, spaceStepId }: Rows["allocation"]): string =>
  [nameOf(space, spaceStepId), longName !== space && longName].filter(Boolean).join(" ");

const STRIPE = 26;

/** Defines a pattern of bands in the tenants' proportions. What nobody holds stays blank. */
function Stripes({ id, shares }: { id: string; shares: Share[] }): ReactNode {
  const weights = shares.map(({ weight }) => Math.max(0, weight ?? 0));
  const upTo = (end: number): number => weights.slice(0, end).reduce((sum, weight) => sum + weight, 0);
  const unit = STRIPE / Math.max(1, upTo(weights.length));
  return (
    <pattern id={id} width={STRIPE} height={STRIPE} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      {shares.map(({ colourIndex }, band) => (
        <rect
          key={band}
          x={upTo(band) * unit}
          width={(weights[band] ?? 0) * unit}
          height={STRIPE}
          fill={paintOf(colourIndex)}
        />
      ))}
    </pattern>
  );
}

/** Draws as many of the lines as fit into the room, on a plate that keeps them readable on any colour. */
export function Label({ at: { x, y, width, height }, lines }: { at: Outline["label"]; lines: string[] }): ReactNode {
  const widthOf = (line: string): number =>
    [...line].reduce((sum, sign) => sum + (sign > "\u2e80" ? 1 : /[A-Z%]/.test(sign) ? 0.7 : 0.56), 0.9);
  const size = Math.min(15, (0.92 * width) / widthOf(lines[0] ?? ""), height / 1.8);
  const fitting = lines
    .filter((line, index) => index === 0 || widthOf(line) * size * 0.85 <= 0.94 * width)
    .slice(0, Math.max(1, Math.floor((0.8 * height) / size / 1.3)));
  const across = Math.max(...fitting.map((line, index) => widthOf(line) * size * (index > 0 ? 0.85 : 1)));
  const down = (fitting.length * 1.25 + 0.25) * size;
  return (
    <g className="label" aria-hidden="true">
      <rect x={x - across / 2} y={y - down / 2} width={across} height={down} rx={size / 4} />
      {fitting.map((line, index) => (
        <text
          key={index}
          x={x}
          y={y - down / 2 + (index * 1.25 + 1.1) * size}
          fontSize={index > 0 ? size * 0.85 : size}
          fontWeight={index > 0 ? 400 : 600}
          textAnchor="middle"
        >
          {line}
        </text>
      ))}
    </g>
  );
}

export function Room({
  outline,
  facts: { space, shares, status },
  onPoint,
  picking,
}: {
  outline: Outline;
  facts: RoomFacts;
  onPoint: (stepId: number) => void;
  picking?: Picking;
}): ReactNode {
  const { stepId, path } = outline;
  const isStriped = shares.length > 1 || status === "under";
  const described = shares.map(({ zone, weight }) => `${zone.name} ${formatShare(weight)}`);
  const name = `${status === "over" || status === "undefined" ? "! " : ""}${nameOf(space.space, stepId)}`;
  const lines = [
    name,
    space.floorKind === "excluded" && "excluded",
    isStriped && shares.map(({ weight }) => formatShare(weight)).join(" · "),
    space.longName !== space.space && space.longName,
  ];
  return (
    <g
      className={`room ${status ?? "unzoned"}`}
      role={picking ? "checkbox" : "img"}
      aria-checked={picking?.selected.has(stepId)}
      data-room={picking && stepId}
      onKeyDown={(event) => {
        if (!picking || (event.key !== " " && event.key !== "Enter")) return;
        event.preventDefault();
        picking.pick([stepId], event.key === "Enter" || !picking.selected.has(stepId));
        if (event.key === "Enter") picking.goOn();
      }}
      tabIndex={0}
      aria-label={[
        roomTitle(space),
        formatArea(space.area),
        space.floorKind === "excluded" && "Excluded",
        status && STATUS_WORDS[status],
        ...described,
      ]
        .filter(Boolean)
        .join(", ")}
      onPointerEnter={() => onPoint(stepId)}
      onFocus={() => onPoint(stepId)}
    >
      {isStriped && <Stripes id={`stripes-${stepId}`} shares={shares} />}
      <path className="floor" d={path} fillRule="evenodd" />
      <path
        className="walls"
        d={path}
        fillRule="evenodd"
        fill={
          isStriped
            ? `url(#stripes-${stepId})`
            : shares[0] && status !== "none"
              ? paintOf(shares[0].colourIndex)
              : "none"
        }
      />
      {picking?.selected.has(stepId) && <path className="picked" d={path} fillRule="evenodd" />}
      <Label at={outline.label} lines={lines.filter((line): line is string => Boolean(line))} />
    </g>
  );
}
