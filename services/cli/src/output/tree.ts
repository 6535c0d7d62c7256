import { printable, type Table } from "@sheaf/core";
import { roundNumber } from "./table-cells.ts";

interface Branch {
  label: string;
  steps: { child: Branch; factor: number | null; cycle: boolean; how: string | null }[];
  /** Whether a group outside its own cycle holds it. */
  isHeld: boolean;
}

interface TreeRow extends Record<`${"parent" | "child"}${"Class" | "StepId"}` | "portfolio" | "model", string> {
  parent: string | null;
  child: string | null;
  factor: number | null;
  cycle: boolean;
  how: string | null;
  parentDescription: string | null;
  childDescription: string | null;
}

/** A group's children are drawn once, however many routes lead to it. */
function* drawSteps(branch: Branch, indent: string, drawn: Set<Branch>): Generator<string> {
  drawn.add(branch);
  for (const [index, { child, factor, cycle, how }] of branch.steps.entries()) {
    const isLast = index === branch.steps.length - 1;
    const isRepeat = drawn.has(child) && child.steps.length > 0;
    const remark = isRepeat ? (cycle ? "  (cycle)" : "  (see above)") : "";
    const origin = how === "property" ? "  (from properties)" : "";
    yield `${indent}${isLast ? "└─" : "├─"} ${child.label}${factor === null ? "" : `  × ${roundNumber(factor)}`}${origin}${remark}\n`;
    if (!isRepeat) yield* drawSteps(child, indent + (isLast ? "   " : "│  "), drawn);
  }
}

/** The rows of the `tree` query, drawn as a tree for each model. */
export async function* treeText({ rows }: Table): AsyncGenerator<string> {
  const models = new Map<string, Map<string, Branch>>();
  for await (const found of rows) {
    const row = found as unknown as TreeRow;
    const title = printable(`${row.portfolio}/${row.model}`);
    const branches = models.get(title) ?? new Map<string, Branch>();
    models.set(title, branches);
    const [parent, child] = (["parent", "child"] as const).map((end) => {
      const stepId = row[`${end}StepId`];
      const branch = branches.get(stepId) ?? {
        label: printable(
          `${row[end] || `#${stepId}`} (${[row[`${end}Class`], row[`${end}Description`]].filter(Boolean).join(", ")})`,
        ),
        steps: [],
        isHeld: false,
      };
      branches.set(stepId, branch);
      return branch;
    }) as [Branch, Branch];
    parent.steps.push({ child, factor: row.factor, cycle: row.cycle, how: row.how });
    child.isHeld ||= !row.cycle;
  }
  for (const [index, [title, branches]] of [...models].entries()) {
    yield `${index > 0 ? "\n" : ""}${title}\n`;
    const drawn = new Set<Branch>();
    const isInCycle = ({ steps }: Branch): number => Number(steps.some(({ cycle }) => cycle));
    for (const root of [...branches.values()]
      .filter(({ isHeld }) => !isHeld)
      .sort((a, b) => isInCycle(a) - isInCycle(b))) {
      if (drawn.has(root)) continue;
      yield `${root.label}\n`;
      yield* drawSteps(root, "", drawn);
    }
  }
}
