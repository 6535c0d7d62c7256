import type { Row } from "@sheaf/core";
import { InvalidArgumentError } from "commander";

/** Reads a value as JSON if that loses nothing, and otherwise as text: room 007 and room 1.10 are not numbers. */
function valueOf(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value !== "number") return value;
    if (/^-?\d{16,18}$/.test(text)) return BigInt(text);
    return String(value) === text ? value : text;
  } catch {
    return text;
  }
}

/** Adds one `--param NAME=VALUE` to those before it. */
export function addCypherParameter(given: string, earlier: Row = {}): Row {
  const [, name, text = ""] = /^([^=]+)=(.*)$/s.exec(given) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Write it as NAME=VALUE, such as --param model=tower.ifc.");
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is given twice. Keep one.`);
  return { ...earlier, [name]: valueOf(text) };
}
