/** Reads the declarations of an HLSL file: its structs, functions and globals. It leaves errors to the compiler. */

import { evaluateInteger } from "../syntax/integers.ts";
import { closing, findOutside, isWord, spell, splitAtCommas, splitDeclarations, type Token } from "../syntax/tokens.ts";

/** What comes before a declared name. */
interface Head {
  /** The declaration's first token. */
  readonly start: Token;
  /** Each with its brackets. */
  readonly attributes: readonly (readonly Token[])[];
  readonly modifiers: readonly string[];
  /** The type's name, then its arguments in angle brackets. */
  readonly type: readonly Token[];
}

/** A global, a member or a parameter. A function's result is one too. */
export interface Variable extends Head {
  readonly name: Token;
  /** The length of each dimension. */
  readonly lengths: readonly (readonly Token[])[];
  readonly semantic?: Token;
  /** All that follows the name. */
  readonly rest: readonly Token[];
}

/** A function or a method that has a body. */
export interface Routine {
  readonly result: Variable;
  readonly parameters: readonly Variable[];
  readonly body: readonly Token[];
}

/** What a struct, a `cbuffer` or a file holds. */
export interface Scope {
  readonly variables: Variable[];
  readonly routines: Routine[];
}

const MODIFIER = new RegExp(
  "^(static|const|uniform|extern|inline|export|public|precise|volatile|groupshared|globallycoherent|in|out|inout|" +
    "row_major|column_major|[su]norm|linear|centroid|nointerpolation|noperspective|sample|unsigned|typedef|" +
    "point|line|triangle|lineadj|triangleadj|vertices|indices|primitives|payload)$",
);

/** The index after the angle bracket that closes the one at `open`. */
export function afterAngles(tokens: readonly Token[], open: number): number {
  let at = open, depth = 0;
  do depth += { "<": 1, ">": -1, ">>": -2 }[tokens[at++].text as "<"] ?? 0; while (depth > 0 && at < tokens.length);
  return at;
}

function readHead(tokens: readonly Token[]): Head & { readonly end: number } {
  const attributes: Token[][] = [], modifiers: string[] = [];
  let at = 0;
  for (; at < tokens.length; at++) {
    if (tokens[at].text === "[") attributes.push(tokens.slice(at, (at = closing(tokens, at)) + 1));
    else if (MODIFIER.test(tokens[at].text) && /^[\w[]/.test(tokens[at + 1]?.text)) modifiers.push(tokens[at].text);
    else break;
  }
  let end = at + 1;
  while (tokens[end]?.text === "::") end += 2;
  if (tokens[end]?.text === "<") end = afterAngles(tokens, end);
  return { start: tokens[0], attributes, modifiers, type: tokens.slice(at, end), end };
}

function readVariable(head: Head, [name, ...rest]: readonly Token[]): Variable {
  const lengths: Token[][] = [];
  let at = 0;
  for (; rest[at]?.text === "["; at++) lengths.push(rest.slice(at + 1, at = closing(rest, at)));
  const hasSemantic = rest[at]?.text === ":" && rest[at + 2]?.text !== "(";
  return { ...head, name, lengths, rest, semantic: hasSemantic ? rest[at + 1] : undefined };
}

function readParameters(tokens: readonly Token[]): Variable[] {
  const parameters: Variable[] = [];
  for (let rest = tokens; rest.length > 1;) {
    const head = readHead(rest), end = findOutside(rest, [","], head.end);
    if (isWord(rest[head.end])) parameters.push(readVariable(head, rest.slice(head.end, end)));
    rest = rest.slice(end + 1);
  }
  return parameters;
}

/** The arguments of the attribute with this name, in lower case and without `vk::`; `undefined` if it is not there. */
export function attributeOf({ attributes }: Head, name: string): readonly Token[] | undefined {
  for (const tokens of attributes) {
    const at = tokens.findIndex(({ text }) => text.toLowerCase() === name);
    if (at >= 0) return tokens[at + 1]?.text === "(" ? tokens.slice(at + 2, closing(tokens, at + 1)) : [];
  }
}

/** Whether a member or a global is data of its struct or buffer, as a static one is not. */
export function isInstance({ modifiers }: Variable): boolean {
  return !modifiers.includes("static");
}

/** An array's lengths as they follow a type in Slang, which is the other way round from after a name. */
export function lengthsInType({ lengths }: Variable): string {
  return lengths.toReversed().map((length) => `[${spell(length)}]`).join("");
}

/** A file's declarations. Namespaces are looked through, so a name stands for the last that has it. */
export class Outline implements Scope {
  readonly variables: Variable[] = [];
  readonly routines: Routine[] = [];
  readonly structs: Map<string, Scope> = new Map();
  /** Each `cbuffer` and `tbuffer` as a variable, with its members. */
  readonly buffers: Map<Variable, Scope> = new Map();
  readonly aliases: Map<string, Variable> = new Map();

  constructor(tokens: readonly Token[]) {
    this.#read(tokens, this);
  }

  #read(tokens: readonly Token[], scope: Scope = { variables: [], routines: [] }): Scope {
    for (const declaration of splitDeclarations(tokens)) {
      let head = readHead(declaration);
      const keyword = head.type[0]?.text ?? "", open = findOutside(declaration, ["{"], head.end);
      const close = open < declaration.length ? closing(declaration, open) : open;
      const inner = declaration.slice(open + 1, close);
      if (keyword === "namespace") this.#read(inner, scope);
      else if (/^[ct]buffer$/.test(keyword) && isWord(declaration[head.end])) {
        this.buffers.set(readVariable(head, declaration.slice(head.end, open)), this.#read(inner));
      } else if (!isWord(declaration[head.end]) && keyword !== "struct") continue;
      else if (declaration[head.end + 1]?.text === "(") {
        const end = closing(declaration, head.end + 1);
        const result = readVariable(head, [declaration[head.end], ...declaration.slice(end + 1, open)]);
        const parameters = readParameters(declaration.slice(head.end + 2, end));
        if (open < declaration.length) scope.routines.push({ result, parameters, body: inner });
      } else {
        if (/^(struct|class)$/.test(keyword) && open < declaration.length) {
          const named = declaration[head.end],
            name = named.text !== "{" ? named : { ...named, text: `${this.structs.size}` };
          const base = declaration[head.end + 1]?.text === ":"
            ? this.structs.get(declaration[open - 1].text)
            : undefined;
          this.structs.set(name.text, this.#read(inner, { variables: [...base?.variables ?? []], routines: [] }));
          head = { ...head, type: [name], end: close + 1 };
        }
        for (
          const declarator of splitAtCommas(declaration.slice(head.end, findOutside(declaration, [";"]))).filter((
            [name],
          ) => isWord(name))
        ) {
          const variable = readVariable(head, declarator);
          if (head.modifiers.includes("typedef")) this.aliases.set(variable.name.text, variable);
          else scope.variables.push(variable);
        }
      }
    }
    return scope;
  }

  /** The `typedef` that a type names, then the one which that names, and so on. */
  aliasesOf(type: readonly Token[]): Variable[] {
    const chain: Variable[] = [];
    for (let alias; (alias = this.aliases.get(spell(type))) && !chain.includes(alias); type = alias.type) {
      chain.push(alias);
    }
    return chain;
  }

  /** A type with its `typedef` names replaced. */
  resolve(type: readonly Token[]): readonly Token[] {
    return this.aliasesOf(type).at(-1)?.type ?? type;
  }

  /** Those of `roots` that are not static, with the members and `typedef`s that their types hold, at any depth. */
  reach(roots: readonly Variable[]): Variable[] {
    const reached = new Set(roots.filter(isInstance));
    for (const { type } of reached) {
      for (const { text } of type) {
        const alias = this.aliases.get(text);
        if (alias) reached.add(alias);
        for (const member of this.structs.get(text)?.variables.filter(isInstance) ?? []) reached.add(member);
      }
    }
    return [...reached];
  }

  /** All that buffers hold: globals and the members of each `cbuffer`, with what they reach. */
  stored(): Variable[] {
    const roots = [this, ...this.buffers.values()].flatMap(({ variables }) => variables);
    return this.reach(roots.filter(({ modifiers }) => !modifiers.includes("groupshared")));
  }

  /** The value of an expression of literals and global constants. */
  integer(tokens: readonly Token[], depth = 0): number | undefined {
    return evaluateInteger(tokens, (name) => {
      const rest = this.variables.find((variable) => variable.name.text === name)?.rest;
      return rest?.[0]?.text === "=" && depth < 16 ? this.integer(rest.slice(1), depth + 1) : undefined;
    });
  }
}
