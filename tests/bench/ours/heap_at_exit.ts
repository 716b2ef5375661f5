/** Preloaded into a program whose heap is too large to be collected, this prints all that it has allocated. */

addEventListener("unload", () => console.log(String(Deno.memoryUsage().heapUsed)));
