/** Takes a caller's `next` chain apart, so that it can be merged with ours. */

import { layouts } from "../../vk/raw/structs.ts";

/** The fields of a struct. */
export type Fields = Record<string, unknown>;

/**
 * Every link of a chain under its struct's own name, with nested chains pulled up. A link keeps a `next` only where
 * that is an address, behind which we cannot see.
 */
export function linksOf(chain: object | undefined): [struct: string, fields: Fields][] {
  return Object.entries(chain ?? {}).flatMap(([name, value]) =>
    [value ?? []].flat().flatMap((link: Fields): [string, Fields][] => {
      const { next, ...fields } = link;
      const struct = layouts.byName(name).name;
      return typeof next === "bigint" ? [[struct, link]] : [[struct, fields], ...linksOf(next as object | undefined)];
    })
  );
}

/** The structs that the specification lets a chain hold more than once. */
const REPEATABLE =
  /^(Debug(UtilsMessenger|ReportCallback)|DevicePrivateData|DeviceDeviceMemoryReport|ExportMetalObject)/;

/** Joins links into a chain with no struct twice. Lists are joined; of two other values the later one holds. */
export function joinLinks(links: readonly [struct: string, fields: Fields][]): Record<string, Fields | Fields[]> {
  const chain: Record<string, Fields | Fields[]> = {};
  for (const [struct, fields] of links) {
    if (REPEATABLE.test(struct)) {
      chain[struct] = [chain[struct] ?? [], fields].flat();
      continue;
    }
    const merged = (chain[struct] ??= {}) as Fields;
    for (const [name, value] of Object.entries(fields)) {
      const known = merged[name];
      merged[name] = Array.isArray(known) && Array.isArray(value) ? [...new Set([...known, ...value])] : value ?? known;
    }
  }
  return chain;
}
