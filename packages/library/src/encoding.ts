/** The code page that a user has named, if any, in the spelling under which it is stored. Throws BAD_USAGE for an unknown one. */
export async function checkedEncoding(name: string | undefined): Promise<string | undefined> {
  return name === undefined ? undefined : (await import("@sheaf/core/code-page")).checkEncoding(name);
}
