/** Bare Deno, for its start-up time. */

export {};
