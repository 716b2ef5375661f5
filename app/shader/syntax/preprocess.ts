/**
 * The C preprocessor. Telling a dialect and rewriting it take the code that is really compiled, whatever includes,
 * conditions and macros it is made of.
 */

import { posix } from "node:path";
import { diagnosticAt, type ShaderDiagnostic } from "../diagnostics.ts";
import type { SourceFile } from "../sources.ts";
import { evaluateInteger } from "./integers.ts";
import { Macros } from "./macros.ts";
import { isWord, made, spell, type Token, tokenize } from "./tokens.ts";

/** What the preprocessor made of a source. */
export interface Preprocessed {
  readonly tokens: readonly Token[];
  /** The directives that it left for the compiler, such as `version 330` or `pragma once`, in order. */
  readonly directives: readonly string[];
  /** The macros as they stand at the end. */
  readonly macros: Macros;
  readonly errors: readonly ShaderDiagnostic[];
}

/** One `#if` that is open. */
interface Condition {
  readonly place: Token;
  state: "taking" | "waiting" | "done";
}

const MAX_DEPTH = 200;
const MAX_INCLUDES = 100_000;

class Preprocessor {
  readonly errors: ShaderDiagnostic[] = [];
  readonly directives: string[] = [];
  readonly macros: Macros = new Macros((place, message) => this.#report(place, message));
  readonly conditions: Condition[] = [];
  readonly #open: { readonly tokens: readonly Token[]; at: number }[] = [];
  readonly #tokens = new Map<SourceFile, Token[]>();
  readonly #once = new Set<SourceFile>();
  #includes = 0;

  constructor(readonly files: readonly SourceFile[], readonly includesOnce: boolean) {}

  enter(file: SourceFile): void {
    if (this.includesOnce) this.#once.add(file);
    if (!this.#tokens.has(file)) this.#tokens.set(file, tokenize(file));
    this.#open.push({ tokens: this.#tokens.get(file)!, at: 0 });
  }

  /** The next token of code, after obeying the directives before it. */
  read(): Token | undefined {
    for (let source; (source = this.#open.at(-1));) {
      const token = source.tokens[source.at++];
      if (!token) this.#open.pop();
      else if (token.text === "#" && token.startsLine) {
        const start = source.at;
        while (source.at < source.tokens.length && !source.tokens[source.at].startsLine) source.at++;
        if (source.at > start) this.#obey(source.tokens[start], source.tokens.slice(start + 1, source.at));
      } else if (this.#isTaking) return token;
    }
  }

  get #isTaking(): boolean {
    return (this.conditions.at(-1)?.state ?? "taking") === "taking";
  }

  #report(place: Token, message: string): void {
    this.errors.push(diagnosticAt(place, message));
  }

  #obey(name: Token, rest: Token[]): void {
    const decide = () => this.#holds(name, rest) ? "taking" : "waiting";
    const condition = this.conditions.at(-1);
    if (/^if(n?def)?$/.test(name.text)) {
      this.conditions.push({ place: name, state: this.#isTaking ? decide() : "done" });
    } else if (/^(elif|else|endif)$/.test(name.text)) {
      if (!condition) this.#report(name, `#${name.text} has no #if before it.`);
      else if (name.text === "endif") this.conditions.pop();
      else condition.state = condition.state === "waiting" ? decide() : "done";
    } else if (!this.#isTaking) return;
    else if (name.text === "define" || name.text === "undef") {
      if (!isWord(rest[0])) this.#report(name, `#${name.text} needs a name.`);
      else if (name.text === "define") this.macros.define(rest);
      else this.macros.undefine(rest[0].text);
    } else if (name.text === "include") this.#include(rest[0] ?? name);
    else if (name.text === "error") this.#report(name, `#error ${spell(rest)}`);
    else if (name.text === "pragma" && rest[0]?.text === "once") this.#once.add(name.file);
    else if (/^(version|extension|pragma|line|warning|i[A-Z]\w*)$/.test(name.text)) {
      // The last kind, such as #iChannel0, belongs to editors for Shadertoy's shaders.
      this.directives.push(spell([name, ...rest]));
    } else this.#report(name, `There is no directive #${name.text}.`);
  }

  #holds(name: Token, rest: Token[]): boolean {
    if (name.text === "else") return true;
    if (name.text.endsWith("def")) return this.macros.has(rest[0]?.text) === (name.text === "ifdef");
    // The operand of `defined` is hidden from the expansion.
    const guarded = rest.map((token, at) =>
      rest[at - 1]?.text === "defined" || (rest[at - 1]?.text === "(" && rest[at - 2]?.text === "defined")
        ? { ...token, within: [token.text] }
        : token
    );
    const expanded = this.macros.expandAll(guarded), plain: Token[] = [];
    for (let at = 0; at < expanded.length; at++) {
      if (expanded[at].text !== "defined") plain.push(expanded[at]);
      else {
        const isBracketed = expanded[at + 1]?.text === "(";
        plain.push(...made(`${Number(this.macros.has(expanded[at + (isBracketed ? 2 : 1)]?.text))}`, name));
        at += isBracketed ? 3 : 1;
      }
    }
    const value = evaluateInteger(plain, (word) => Number(word === "true"));
    if (value === undefined) this.#report(name, `#${name.text} needs an integer expression, not "${spell(plain)}".`);
    return Boolean(value);
  }

  #include(place: Token): void {
    // There, the name has been replaced by the path of the file that was found for it.
    const name = place.file.code.split("\n")[place.line - 1]?.match(/["<](.+?)[">]/)?.[1];
    const path = name && posix.join(posix.dirname(place.file.path), name);
    const file = this.files.find((file) => file.path === path);
    if (!name) this.#report(place, "#include takes a path in quotes.");
    else if (!file) this.#report(place, `The include "${name}" was not found.`);
    else if (this.#open.length > MAX_DEPTH || ++this.#includes > MAX_INCLUDES) {
      this.#report(place, `"${name}" includes itself without end. Give it an include guard.`);
      this.#open.length = 0;
    } else if (!this.#once.has(file)) this.enter(file);
  }

  finish(): void {
    for (const { place } of this.conditions) this.#report(place, `#${place.text} has no #endif.`);
  }
}

/**
 * Preprocesses `roots` one after the other, with `defines`: lines of `#define`. `files` are what they may include, and
 * with `includesOnce`, as in glslViewer, each of them needs no guard.
 */
export function preprocess(
  roots: readonly SourceFile[],
  files: readonly SourceFile[],
  defines: string,
  includesOnce = false,
): Preprocessed {
  const preprocessor = new Preprocessor(files, includesOnce);
  for (const file of [{ ...roots[0], original: defines }, ...roots].reverse()) preprocessor.enter(file);
  const tokens = preprocessor.macros.expand(() => preprocessor.read());
  preprocessor.finish();
  const { directives, macros, errors } = preprocessor;
  return { tokens, directives, macros, errors };
}
