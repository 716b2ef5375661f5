/** Prints the milliseconds that importing the library takes. */

// Deno would load a literal specifier's modules before the clock starts.
const library = new URL("../../../mod.ts", import.meta.url).href;
const start = performance.now();
await import(library);
console.log(String(performance.now() - start));
