import { checkEncoding } from "@sheaf/core/node";

/** Returns the code page that a user has named, if any, in the spelling under which it is stored. Throws BAD_USAGE for an unknown one. */
export function checkedEncoding(name: string | undefined): string | undefined {
  return name === undefined ? undefined : checkEncoding(name);
}
