/** Collects changes to a list of tokens, so that a search of the list is not disturbed by them. */

import { made, type Token } from "./tokens.ts";

/** A list of tokens, and what is to change in it. */
export class Rewrite {
  /** The tokens as they were. Each is an object of its own, also where a file was included twice. */
  readonly tokens: readonly Token[];
  readonly #before = new Map<Token, Token[]>();
  readonly #instead = new Map<Token, Token[]>();

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens.map((token) => ({ ...token }));
  }

  insertBefore(token: Token, text: string): void {
    this.#before.set(token, [...this.#before.get(token) ?? [], ...made(text, token)]);
  }

  replace(token: Token, text: string): void {
    this.#instead.set(token, made(text, token));
  }

  /** Also takes back what was inserted before them. */
  remove(tokens: readonly Token[]): void {
    for (const token of tokens) {
      this.#before.delete(token);
      this.#instead.set(token, []);
    }
  }

  /** Some of the tokens, or all, as they have become. */
  apply(tokens = this.tokens): Token[] {
    return tokens.flatMap((token) => [...this.#before.get(token) ?? [], ...this.#instead.get(token) ?? [token]]);
  }
}
