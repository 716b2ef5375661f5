/** Reads the environment without ever asking for a permission. */

/** The value of a variable; `undefined` if it is unset or empty, or if the program may not read it. */
export function readEnv(name: string): string | undefined {
  if (Deno.permissions.querySync({ name: "env", variable: name }).state !== "granted") return undefined;
  return Deno.env.get(name) || undefined;
}
