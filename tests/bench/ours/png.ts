/** Prints the milliseconds from importing `images.ts` to having the pixels of the file that the command line names. */

const start = performance.now();
const { loadImage } = await import("../../../images.ts");
await loadImage(Deno.args[0]);
console.log(performance.now() - start);
