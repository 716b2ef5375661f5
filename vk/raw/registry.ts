/** Looks things up in the generated tables. They are text with a row on each line, so importing them parses nothing. */

/** The columns after the first, in the row that starts with `key`. */
export function rowOf(table: string, key: string | number): string[] | undefined {
  const start = table.indexOf(`\n${key} `);
  if (start < 0) return undefined;
  const end = table.indexOf("\n", start + 1);
  return table.slice(start + 1, end < 0 ? undefined : end).split(" ").slice(1);
}

/** Every row of a table, as columns. */
export function rowsOf(table: string): string[][] {
  return table.trim().split("\n").map((row) => row.split(" "));
}

/** The name of an enum's value, such as `nameOf(Format, 37)`; the number itself if the registry does not know it. */
export function nameOf(values: Readonly<Record<string, number | bigint>>, value: number | bigint): string {
  return Object.keys(values).find((name) => values[name] === value) ?? String(value);
}

/** The names of the single bits that are set in a mask of flags. */
export function flagNames(flags: Readonly<Record<string, number | bigint>>, mask: number | bigint): string[] {
  const bits = new Set(
    Object.values(flags).filter((flag) => {
      const bit = BigInt(flag);
      return (BigInt(mask) & bit) !== 0n && (bit & (bit - 1n)) === 0n;
    }),
  );
  return [...bits].map((bit) => nameOf(flags, bit));
}
