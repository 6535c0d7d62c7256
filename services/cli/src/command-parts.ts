import { InvalidArgumentError, Option } from "commander";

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
