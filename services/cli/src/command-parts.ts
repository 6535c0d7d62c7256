import { SheafError } from "@sheaf/core";
import { InvalidArgumentError, Option, type Command } from "commander";

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(
      `Give a whole number from ${min}${max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ""}.`,
    );
  };
}

/** Each command loads its own code when it runs, so that none waits for another's libraries. */
export function lazy<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, (...given: never[]) => Promise<void>>>,
  name: Name,
): (...given: unknown[]) => Promise<void> {
  return async (...given) => (await load())[name](...(given as never[]));
}

export const encoding = (): Option =>
  new Option("--encoding <name>", "the code page of a file or sheet that declares none, such as windows-1251");

export function modelCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<model>", "the model's name, as `sheaf models` lists it")
    .option("--portfolio <name>", "the model's portfolio", "default");
}

/** Any other option may be given again, as scripts do to override one. For these, that would drop money without a word. */
const AMOUNT_OPTIONS = ["cost", "costs", "payments"];

export function refuseSecondAmount(command: Command): void {
  command.hook("preSubcommand", (_, inner) => refuseSecondAmount(inner));
  for (const name of AMOUNT_OPTIONS) {
    const advice = name === "cost" ? "`sheaf charge` divides several costs" : "Put all rows into one sheet";
    let count = 0;
    command.on(`option:${name}`, () => {
      if (++count > 1) throw new SheafError("BAD_USAGE", `--${name} is given twice. ${advice}.`);
    });
  }
}
