/** Source as tokens that remember their places, for the dialects that are rewritten before a compiler sees them. */

import type { SourceFile } from "../sources.ts";

/** A word, a number, a string or an operator. */
export interface Token {
  readonly text: string;
  /** Where it stands, or where the macro that gave it was used. */
  readonly file: SourceFile;
  readonly line: number;
  readonly column: number;
  /** Whether it is the first of a line that no backslash continues. */
  readonly startsLine?: boolean;
  /** Whether a macro or a rewrite made it, so that the source has other text at its place. */
  readonly isMade?: boolean;
}

const SKIPPED = String.raw`(?:[^\S\n]|\\[ \t]*\n|//(?:\\\n|[^\n])*|/\*[^]*?(?:\*/|$))+`;
const NUMBER = String.raw`0[xX]\w+|\.?\d(?:[eE][-+]|#INF|[\w.])*`;
const OPERATOR = String.raw`<<=|>>=|\.\.\.|[-+*/%&|^<>=!]=|\+\+|--|&&|\|\||\^\^|<<|>>|##|::|->`;
const PIECE = new RegExp(String.raw`(${SKIPPED})|${NUMBER}|\w+|"(?:[^"\\\n]|\\.)*"|${OPERATOR}|[^]`, "gu");
/** Further right, a token's column is not worth the spaces that keep it. */
const MAX_KEPT_COLUMN = 400;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The tokens of a file, or of some other text as if it were that file's. */
export function tokenize(file: SourceFile, source = file.original): Token[] {
  const tokens: Token[] = [];
  let line = 1, lineStart = 0, startsLine = true;
  for (const { 0: text, 1: skipped, index } of source.matchAll(PIECE)) {
    if (skipped === undefined && text !== "\n") {
      tokens.push({ text, file, line, column: index - lineStart + 1, startsLine });
      startsLine = false;
      continue;
    }
    startsLine ||= text === "\n";
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      line++;
      lineStart = index + at + 1;
    }
  }
  return tokens;
}

/** Tokens for `text`, whose errors will show at `place`. */
export function made(text: string, { file, line, column }: Token): Token[] {
  return tokenize(file, text).map(({ text }) => ({ text, file, line, column, isMade: true }));
}

/** Whether a token is a name or a keyword. */
export function isWord(token: Token | undefined): boolean {
  return token !== undefined && /^[A-Za-z_]/.test(token.text);
}

/** Tokens as one line with a space between each two, for patterns to search. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(" ");
}

/** The index of the bracket that closes the one at `open`; the last index if none does. */
export function closing(tokens: readonly Token[], open: number): number {
  const opener = tokens[open].text, closer = CLOSERS[opener];
  for (let at = open, depth = 0; at < tokens.length; at++) {
    if (tokens[at].text === opener) depth++;
    else if (tokens[at].text === closer && --depth === 0) return at;
  }
  return tokens.length - 1;
}

/** The index of the first of `texts` from `start` on that is in no bracket; the length if there is none. */
export function findOutside(tokens: readonly Token[], texts: readonly string[], start = 0): number {
  for (let at = start; at < tokens.length; at++) {
    if (texts.includes(tokens[at].text)) return at;
    if (Object.hasOwn(CLOSERS, tokens[at].text)) at = closing(tokens, at);
  }
  return tokens.length;
}

/** The parts between the commas that are in no bracket. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [];
  for (let start = 0, end; start < tokens.length; start = end + 1) {
    parts.push(tokens.slice(start, end = findOutside(tokens, [","], start)));
  }
  return parts;
}

/**
 * The declarations of a file or a struct, which together hold every token. Each ends with its semicolon, or with the
 * body of a function, a `cbuffer` or a namespace.
 */
export function splitDeclarations(tokens: readonly Token[]): Token[][] {
  const declarations: Token[][] = [];
  for (let start = 0, end; start < tokens.length; start = end + 1) {
    end = findOutside(tokens, [";", "{", "="], start);
    const head = tokens.slice(start, end).map(({ text }) => text);
    const needsSemicolon = head.some((text) => /^(struct|class|enum|uniform|buffer)$/.test(text)) &&
      !(head.at(-1) === ")" || head.at(-3) === ")");
    end = tokens[end]?.text === "{" && !needsSemicolon ? closing(tokens, end) : findOutside(tokens, [";"], end);
    declarations.push(tokens.slice(start, end + 1));
  }
  return declarations;
}

/** Source in which each token has its own file, line and column again, so that a compiler's errors point at them. */
export function print(tokens: readonly Token[]): string {
  const parts: string[] = [];
  let last: Token | undefined, column = 1;
  for (const token of tokens) {
    const isApart = token.isMade || last?.isMade || token.column !== last?.column! + last?.text.length!;
    const isPast = column + Number(isApart) > token.column && !token.isMade && token.column <= MAX_KEPT_COLUMN;
    const lines = token.file === last?.file ? token.line - last.line : -1;
    if (lines !== 0 || isPast) {
      parts.push(lines > 0 && lines < 4 ? "\n".repeat(lines) : `\n#line ${token.line} "${token.file.path}"\n`);
      column = 1;
    }
    const spaces = Math.max(token.column <= MAX_KEPT_COLUMN ? token.column - column : 0, Number(isApart && column > 1));
    parts.push(" ".repeat(spaces), token.text);
    column += spaces + token.text.length;
    last = token;
  }
  return `${parts.join("")}\n`;
}
