const LEASE_ENDING = "-kept";

export type DerivedKind = "plans" | "layout" | "positions" | "reading";

/** The key of what is derived from a file alone. `variant` is 16 hex digits. */
export const derivedKeyOf = (sha256: string, kind: DerivedKind, readerVersion: number, variant: string): string =>
  `${sha256}-${kind}-${readerVersion}-${variant}`;

/** The key of an empty object whose age stands for that of a file, where the file's own cannot be renewed. */
export const leaseKeyOf = (key: string): string => key + LEASE_ENDING;

/** The hash of the file that a key belongs to. Returns undefined for any key that Sheaf does not write. */
export function hashInKey(key: string): string | undefined {
  return new RegExp(`^([\\da-f]{64})(-(?:plans|layout|positions|reading)-\\d+-[\\da-f]{16}|${LEASE_ENDING})?$`).exec(
    key,
  )?.[1];
}
