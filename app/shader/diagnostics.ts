/** Turns what a compiler printed into places in the user's own files. */

import { posix } from "node:path";
import { InputError } from "../../ffi/errors.ts";
import { displayName } from "./files.ts";
import type { SourceFile } from "./sources.ts";
import { withoutComments } from "./text.ts";

/** One slip can bring hundreds of errors, and the first tell the most. */
const MAX_SHOWN = 10;

/** One finding of a compiler. */
export interface ShaderDiagnostic {
  /** Whether it stopped the compilation. */
  readonly severity: "error" | "warning";
  /** The file that it lies in, which may be an include. */
  readonly file: string;
  /** The line, from 1; absent if it concerns the shader as a whole. */
  readonly line?: number;
  /** The column, from 1; present whenever `line` is. */
  readonly column?: number;
  /** What the compiler said. */
  readonly message: string;
  /** The text of that line. */
  readonly source?: string;
}

/** A shader does not compile. The message lists the first errors as `file:line:column: error: …`. */
export class ShaderError extends InputError {
  /** The name of the class. */
  override name: string = "ShaderError";
  /** The errors, in the compiler's order. */
  readonly diagnostics: readonly ShaderDiagnostic[];

  /** Makes the message out of `diagnostics`. */
  constructor(diagnostics: readonly ShaderDiagnostic[]) {
    const rest = diagnostics.length > MAX_SHOWN ? [`and ${diagnostics.length - MAX_SHOWN} more`] : [];
    super([...diagnostics.slice(0, MAX_SHOWN).map(formatDiagnostic), ...rest].join("\n"));
    this.diagnostics = diagnostics;
  }
}

/** An error at a token. */
export function diagnosticAt(
  { file, line, column }: { readonly file: SourceFile; readonly line: number; readonly column: number },
  message: string,
): ShaderDiagnostic {
  const source = file.original.split("\n")[line - 1];
  return { severity: "error", file: displayName(file.url), line, column, message, source };
}

/** A finding in the form that editors and terminals link to, over its line and a caret. */
export function formatDiagnostic({ severity, file, line, column = 1, message, source }: ShaderDiagnostic): string {
  if (line === undefined) return `${file}: ${severity}: ${message}`;
  const heading = `${file}:${line}:${column}: ${severity}: ${message}`;
  if (!source?.trim()) return heading;
  const start = Math.max(0, column - 80);
  const excerpt = source.slice(start, start + 120).replaceAll("\t", " ").trimEnd();
  return `${heading}\n  ${excerpt}\n  ${" ".repeat(column - 1 - start)}^`;
}

const FORMS = [
  // glslang
  /^(?<severity>ERROR|WARNING): (?:(?<path>.+?):(?<line>\d+):(?:(?<column>-?\d+):)? )?(?<message>.*)$/,
  // Slang
  /^(?<path>.*?)\((?<line>\d+)(?:, ?(?<column>\d+))?\): (?:fatal |internal )?(?<severity>error|warning)(?: \w+)?: (?<message>.*)$/,
  // glslc
  /^(?<path>.+?):(?:(?<line>\d+):)? (?<severity>error|warning): (?<message>.*)$/,
  // Slang since 2026, which gives the place on the next line
  /^(?:fatal )?(?<severity>error|warning)\[\w+\]: (?<message>.*)$/,
];
const PLACE_BELOW = /^\s*(?:-->|╭[─╴]+\[?)\s*(?<path>.+?):(?<line>\d+):(?<column>\d+)/;

/** What compilers add after an error without telling anything new. */
const ECHO = /compilation (terminated|ceased|errors?\.)|failed because of a compilation error|missing #endif$/;

/**
 * Slang marks the column under a copy of the line in which tabs are widened, so count the visible characters before
 * the mark, unless the compiler's line `keepsColumns` and not its text. glslang gives the column where it stopped
 * reading, or none, and quotes the token.
 */
function findColumn(
  source: string,
  message: string,
  reported: number | undefined,
  below: string[],
  keepsColumns: boolean,
): number {
  const caret = below.findIndex((line) => /^\s*\^[~^-]*\s*$/.test(line));
  if (reported === undefined && caret > 0) {
    if (keepsColumns) return Math.min(below[caret].indexOf("^"), source.length) + 1;
    const visible = below[caret - 1].slice(0, below[caret].indexOf("^")).replace(/\s/g, "").length;
    const column = [...source.matchAll(/\S/g)][visible]?.index;
    if (column !== undefined) return column + 1;
  }
  const token = message.match(/^'([^']+)' :/)?.[1];
  if (token) {
    const pattern = new RegExp(/^\w+$/.test(token) ? `\\b${token}\\b` : RegExp.escape(token), "g");
    const columns = [...source.matchAll(pattern)].map((match) => match.index + 1);
    const distance = (column: number) => Math.abs(column - (reported ?? 0));
    if (columns.length > 0) return columns.reduce((best, next) => distance(next) < distance(best) ? next : best);
  }
  const column = reported !== undefined && reported > 0 ? reported : source.search(/\S|$/) + 1;
  return Math.min(column, source.length + 1);
}

function findFile(files: readonly SourceFile[], path: string): SourceFile | undefined {
  const normal = `/${posix.normalize(path.replaceAll("\\", "/"))}`;
  return files.filter((file) => normal.endsWith(`/${file.path}`)).sort((a, b) => b.path.length - a.path.length)[0];
}

/** The findings in a compiler's output, given the files that it compiled, root first. */
export function parseDiagnostics(log: string, files: readonly SourceFile[], keepsColumns = false): ShaderDiagnostic[] {
  const lines = log.split(/\r?\n/);
  const match = (text: string) => FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  const blanked = new Map<SourceFile, string[]>();
  const diagnostics = new Map<string, ShaderDiagnostic>();
  for (const [index, text] of lines.entries()) {
    const groups = match(text);
    if (!groups || ECHO.test(groups.message.trim())) continue;
    const place = groups.path === undefined ? PLACE_BELOW.exec(lines[index + 1] ?? "")?.groups ?? groups : groups;
    const severity = groups.severity.toLowerCase() as "error" | "warning";
    const message = groups.message.replace(/^'' :\s*/, "").replace(/\s+/g, " ").trim();
    const file = findFile(files, place.path ?? "");
    let diagnostic: ShaderDiagnostic = { severity, file: displayName((file ?? files[0]).url), message };
    if (file && Number(place.line) > 0) {
      // An unclosed brace is noticed past the end.
      const count = file.original.trimEnd().split("\n").length;
      const line = Math.min(Number(place.line), count);
      const source = file.original.split("\n")[line - 1];
      if (!blanked.has(file)) blanked.set(file, withoutComments(file.original).split("\n"));
      const next = lines.slice(index + 1, index + 4);
      const end = next.findIndex(match);
      const column = line < Number(place.line) ? source.trimEnd().length + 1 : findColumn(
        blanked.get(file)![line - 1],
        message,
        place.column === undefined ? undefined : Number(place.column),
        end < 0 ? next : next.slice(0, end),
        keepsColumns,
      );
      diagnostic = { ...diagnostic, line, column, source };
    }
    diagnostics.set(JSON.stringify(diagnostic), diagnostic);
  }
  // Once a stage has failed to parse, the linker's complaint that it is empty would mislead.
  const all = [...diagnostics.values()];
  const placed = all.some(({ severity, line }) => severity === "error" && line !== undefined);
  return placed ? all.filter(({ line }) => line !== undefined) : all;
}
