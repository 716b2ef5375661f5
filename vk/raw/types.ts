/** Derives a command's TypeScript type from its line in the symbol table. */

import type { Result } from "../generated/constants.ts";
import type { Structs, Values } from "../generated/types.ts";

/** A struct as a driver fills it in: with every field. */
export type Filled<T> = T extends bigint | number | string | boolean ? T
  : T extends ArrayLike<infer Element> ? Filled<Element>[]
  :
    & { [Key in Exclude<keyof T, "next">]-?: Filled<Exclude<T[Key], undefined>> }
    & (T extends { next?: infer Chain } ? { next?: FilledChain<Exclude<Chain, bigint>> } : unknown);

/** @ignore The links of a chain that were asked for, filled in. */
export type FilledChain<Chain> = { [Name in keyof Chain]?: Filled<Exclude<Chain[Name], undefined>> };

/** The TypeScript type for each name that a signature may use. */
export type Named = Values & Structs & Record<"u8" | "u16" | "u32" | "i32" | "f32" | "f64" | "size", number> & {
  u64: bigint;
  i64: bigint;
  bool: boolean;
  string: string | null;
  bytes: ArrayBufferView;
};

/** The type of a parameter that the caller gives. */
export type Given<Text> = Text extends `${infer T extends keyof Named}[][]` ? readonly (readonly Named[T][])[]
  : Text extends `${infer T extends keyof Named}[${string}]` ? readonly Named[T][] | TypedList<Named[T]> | null
  : Text extends `${infer T extends keyof Named}*` ? Named[T] | null
  : Text extends keyof Named ? Named[Text]
  : never;

/** A typed array, where the elements are numbers. */
export type TypedList<Element> = Element extends number | bigint ? ArrayLike<Element> : never;

/** The parameters that the caller gives. A struct that comes back may be given a start, to name the links of its chain. */
export type Inputs<List> = List extends `${infer First}, ${infer Rest}` ? [...Inputs<First>, ...Inputs<Rest>]
  : List extends `out ${infer T extends keyof Structs}` ? [start?: Structs[T]]
  : List extends "count" | "count64" | "allocator" | `out ${string}` ? []
  : [Given<List>];

/** What the last parameter gives back, or `Otherwise`. */
export type Output<List, Otherwise> = List extends `${string}, ${infer Rest}` ? Output<Rest, Otherwise>
  : List extends "out bytes" ? Uint8Array
  : List extends `out ${infer T extends keyof Named}[${string}]` ? Filled<Named[T]>[]
  : List extends `out ${infer T extends keyof Named}` ? Filled<Named[T]>
  : Otherwise;

/** The function for a line of the symbol table. */
export type Command<Line> = Line extends `${infer List} -> Status`
  ? (...inputs: Inputs<List>) => { result: Result; value: Output<List, never> }
  : Line extends `${infer List} -> ${infer T extends keyof Named}` ? (...inputs: Inputs<List>) => Output<List, Named[T]>
  : (...inputs: Inputs<Line>) => Output<Line, void>;

/** @ignore The functions for a symbol table. */
export type Commands<Table> = { readonly [Name in keyof Table]: Command<Table[Name]> };
