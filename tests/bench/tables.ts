/** Comparisons as text: a line for each while they are measured, and the tables of docs/performance.md. */

import type { Comparison } from "./harness.ts";

const WIDTHS = [19, 19, 9, 7, 8, 8, 7, 20];
const columns = (name: string, ...cells: string[]) =>
  (name.padEnd(60) + cells.map((cell, index) => cell.padStart(WIDTHS[index])).join("")).trimEnd();

export const HEADING: string = columns(
  ...["workload", "ours (spread)", "peer (spread)", "peer", "ratio", "target", "", "FFI", "garbage"] as const,
);

function amount(value: number, unit: string): string {
  const digits = value < 100 ? 1 : 0;
  return `${value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits })} ${unit}`;
}

const ratioOf = (ratio: number) => ratio.toFixed(ratio < 0.1 ? 3 : 2);

/** Garbage beyond the caller's own literals is a miss, and stands out. */
function garbageOf({ garbage }: Comparison): string {
  if (!garbage) return "";
  const bytes = Math.round(garbage.bytes), { allowed } = garbage;
  if (bytes <= allowed) return bytes <= 0 ? "none" : `${bytes} B own`;
  return `**${bytes} B**${allowed ? `, ${allowed} B own` : ""}`;
}

export function formatRow(result: Comparison): string {
  const { name, ours, peer, ratio, target, met, unit, peerName, spread, floor } = result;
  const figure = (value: number, share: number) => `${amount(value, unit)} (${Math.round(share * 100)}%)`;
  const figures = [figure(ours, spread.ours), figure(peer, spread.peer)];
  const verdict = [ratioOf(ratio), target.toFixed(2), met ? "met" : "MISSED"];
  return columns(name, ...figures, peerName, ...verdict, floor?.toFixed(2) ?? "", garbageOf(result));
}

const CELLS: Record<string, (result: Comparison) => string> = {
  workload: ({ name }) => name,
  ours: ({ ours, unit }) => amount(ours, unit),
  peer: ({ peer, peerName, unit }) => `${peerName}, ${amount(peer, unit)}`,
  "bare FFI": ({ floor }) => floor?.toFixed(2) ?? "",
  ratio: ({ ratio, range }) => ratioOf(ratio) + (range ? ` (${range.map(ratioOf).join("–")})` : ""),
  target: ({ target }) => target.toFixed(2),
  result: ({ met }) => met ? "met" : "**missed**",
  garbage: garbageOf,
};

/** A Markdown table under a heading, laid out as `deno fmt` would. Each column starts with its title. */
export function formatTable(heading: string, table: string[][]): string {
  const padded = table.map((cells, column) => {
    const width = Math.max(...cells.map(({ length }) => length));
    const [title, ...rest] = cells.map((cell) => column ? cell.padStart(width) : cell.padEnd(width));
    return [title, (column ? ":" : "").padStart(width, "-"), ...rest];
  });
  const lines = padded[0].map((_, row) => `| ${padded.map((cells) => cells[row]).join(" | ")} |`);
  return `### ${heading}\n\n${lines.join("\n")}`;
}

/** A table for each group, less the columns that it has nothing for. */
export function formatTables(results: Comparison[]): string {
  return [...Map.groupBy(results, ({ group }) => group)].map(([group, rows]) => {
    const table = Object.entries(CELLS).map(([title, cell]) => [title, ...rows.map(cell)]);
    return formatTable(group, table.filter((cells) => cells.slice(1).some(Boolean)));
  }).join("\n\n");
}
