/** Defines and expands the macros of the C preprocessor. */

import { closing, made, type Token } from "./tokens.ts";

/** A token with the macros that gave it, which it cannot expand to again. */
export interface Expanded extends Token {
  readonly within?: readonly string[];
}

interface Macro {
  /** Absent if it takes no parentheses. */
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
}

/** Some twenty lines of macros can double their way past any memory. */
const MAX_TOKENS = 1_000_000;
const REST = "__VA_ARGS__";

/** The macros that are defined at one point of a source. */
export class Macros {
  readonly #macros = new Map<string, Macro>();
  readonly #report: (place: Token, message: string) => void;
  #made = 0;

  constructor(report: (place: Token, message: string) => void) {
    this.#report = report;
  }

  has(name: string): boolean {
    return this.#macros.has(name);
  }

  undefine(name: string): void {
    this.#macros.delete(name);
  }

  /** Takes what follows `#define`. */
  define([name, ...rest]: readonly Token[]): void {
    const takesArguments = rest[0]?.text === "(" && !rest[0].isMade && rest[0].line === name.line &&
      rest[0].column === name.column + name.text.length;
    if (!takesArguments) return void this.#macros.set(name.text, { body: rest });
    const end = closing(rest, 0);
    const parameters = rest.slice(1, end).map(({ text }) => text === "..." ? REST : text).filter((text) =>
      text !== ","
    );
    this.#macros.set(name.text, { parameters, body: rest.slice(end + 1) });
  }

  /** Expands a list by itself. */
  expandAll(tokens: readonly Expanded[]): Expanded[] {
    let at = 0;
    return this.expand(() => tokens[at++]);
  }

  /** Expands all that `read` gives. It reads no further than it must, since reading may define macros. */
  expand(read: () => Expanded | undefined): Expanded[] {
    const output: Expanded[] = [], pending: Expanded[] = [];
    const next = () => pending.pop() ?? read();
    for (let token; (token = next());) {
      const macro = token.within?.includes(token.text) ? undefined : this.#macros.get(token.text);
      if (!macro || this.#made > MAX_TOKENS) {
        output.push(token.text === "__LINE__" ? made(`${token.line}`, token)[0] : token);
        continue;
      }
      const call = macro.parameters
        ? this.#readCall(token, macro.parameters, next, pending)
        : { end: token, values: [] };
      if (!call) {
        output.push(token);
        continue;
      }
      const outer = token.within ?? [], { within: atEnd = [] } = call.end;
      const within = [...outer === atEnd ? outer : outer.filter((name) => atEnd.includes(name)), token.text];
      const { file, line, column } = token;
      for (const part of this.#substitute(macro, call.values).reverse()) {
        const all = part.within ? [...new Set([...part.within, ...within])] : within;
        pending.push({ text: part.text, file, line, column, isMade: true, within: all });
        if (++this.#made === MAX_TOKENS) this.#report(token, `The macro ${token.text} grows beyond any shader's size.`);
      }
    }
    return output;
  }

  /** The arguments after a macro's name, if a parenthesis follows it. */
  #readCall(name: Token, parameters: readonly string[], next: () => Expanded | undefined, pending: Expanded[]) {
    const open = next();
    if (open?.text !== "(") return void (open && pending.push(open));
    const values: Expanded[][] = [[]];
    for (let depth = 0, token; (token = next());) {
      if (token.text === ")" && depth === 0) {
        const given = values.length === 1 && values[0].length === 0 && parameters.length === 0 ? 0 : values.length;
        if (given !== parameters.length && !(parameters.at(-1) === REST && given === parameters.length - 1)) {
          this.#report(name, `The macro ${name.text} takes ${parameters.length} argument(s), and was given ${given}.`);
        }
        return { end: token, values };
      }
      depth += Number(token.text === "(") - Number(token.text === ")");
      if (token.text === "," && depth === 0 && parameters[values.length - 1] !== REST) values.push([]);
      else values.at(-1)!.push(token);
    }
    this.#report(name, `The arguments of the macro ${name.text} have no closing parenthesis.`);
  }

  #substitute({ parameters = [], body }: Macro, values: readonly Expanded[][]): Expanded[] {
    if (parameters.length === 0 && body.every(({ text }) => text !== "##")) return [...body];
    const valueOf = (token?: Token) =>
      token && parameters.includes(token.text) ? values[parameters.indexOf(token.text)] ?? [] : undefined;
    const result: Expanded[] = [];
    let previous: readonly Expanded[] = [];
    for (let at = 0; at < body.length; at++) {
      if (body[at].text === "##") continue;
      const pastes = body[at - 1]?.text === "##", value = valueOf(body[at]);
      let part: readonly Expanded[];
      if (body[at].text === "#" && valueOf(body[at + 1])) {
        part = made(JSON.stringify(valueOf(body[++at])!.map(({ text }) => text).join("")), body[at]);
      } else if (!value) part = [body[at]];
      else part = pastes || body[at + 1]?.text === "##" ? value : this.expandAll(value);
      if (pastes && previous.length > 0 && part.length > 0) {
        part = [...made(result.pop()!.text + part[0].text, part[0]), ...part.slice(1)];
      }
      for (const token of part) result.push(token);
      if (!pastes || part.length > 0) previous = part;
    }
    return result;
  }
}
