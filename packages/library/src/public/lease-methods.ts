import { balanceRows, chargeRows } from "@sheaf/leasing";
import type { Services } from "../connection/services.ts";
import { chargeToFolder, makeCharge } from "../leases/charge.ts";
import { leasesTable, removeLeases, setLeases, setUnitLeases, type LeasesResult } from "../leases/leases.ts";
import { optionalText, optionalWhole, requireLeases, requireText } from "./arguments.ts";
import { keyOf, warned } from "./conversions.ts";
import type * as Library from "./types.ts";

type LeaseMethod = "leases" | "setLeases" | "setUnitLeases" | "removeLeases" | "charge";

const resultOf = ({ warnings, ...counts }: LeasesResult): Library.LeasesResult => ({ ...counts, ...warned(warnings) });

export function leaseMethodsOf(services: Services): Pick<Library.Sheaf, LeaseMethod> {
  return {
    leases: async (model, options) => (await leasesTable(services, keyOf(model, options))).rows,
    async setLeases(model, sheet, options) {
      const source = { content: requireText("sheet", sheet), encoding: optionalText("encoding", options?.encoding) };
      return resultOf(await setLeases(services, keyOf(model, options), source));
    },
    async setUnitLeases(model, unit, leases, options) {
      const edit = { unit: requireText("unit", unit), leases: requireLeases("leases", leases) };
      return resultOf(await setUnitLeases(services, keyOf(model, options), edit));
    },
    async removeLeases(model, options) {
      await removeLeases(services, keyOf(model, options));
    },
    async charge(model, options) {
      const charge = await makeCharge(services, keyOf(model, options), {
        within: requireText("within", options?.within),
        from: requireText("from", options.from),
        to: requireText("to", options.to),
        costs: requireText("costs", options.costs),
        payments: optionalText("payments", options.payments),
        encoding: optionalText("encoding", options.encoding),
        revision: optionalWhole("revision", options.revision),
      });
      const output = optionalText("output", options.output);
      const { files = [], warnings = [] } = output === undefined ? {} : await chargeToFolder(services, charge, output);
      const tables = { rows: chargeRows(charge), summary: balanceRows(charge) };
      return { revision: charge.revision, ...tables, files, ...warned([...charge.warnings, ...warnings]) };
    },
  };
}
