/** What the conformance tests hold the tables against: vk.xml, and the C compiler with the headers beside it. */

import { Model } from "../../scripts/generate/model.ts";
import { findVulkanPrefix, readRegistry } from "../../scripts/generate/reader.ts";
import { HEADER_VERSION } from "../../vk/generated/tables.ts";
import { files, type Need } from "../support/test.ts";

/** The registry and headers that vk/generated/ was written from. Other versions differ in what they list. */
export const registry: Need = () => {
  if (files()) return files();
  const prefix = findVulkanPrefix();
  const xml = prefix && Deno.readTextFileSync(`${prefix}/share/vulkan/registry/vk.xml`);
  return xml?.includes(`VK_HEADER_VERSION</name> ${HEADER_VERSION}<`) ? undefined : `vk.xml 1.4.${HEADER_VERSION}`;
};

let model: Model | undefined;

export function loadModel(): Model {
  return model ??= new Model(readRegistry());
}

/** A C expression of an integer type, and the value that we believe it has. */
export type Claim = [expression: string, value: number | bigint | boolean];

/** Compiles and runs the claims, and describes each that is false. Values are compared as 64 bits. */
export async function falseClaims(prelude: string, claims: Claim[]): Promise<string[]> {
  const folder = await Deno.makeTempDir({ prefix: "lapilli-claims-" });
  try {
    await Deno.writeTextFile(
      `${folder}/claims.c`,
      `#include <stddef.h>
      #include <stdint.h>
      #include <stdio.h>
      ${prelude}
      int main(void) {
        const long long values[] = {${claims.map(([expression]) => `(${expression})`).join(",\n")}};
        for (size_t i = 0; i < sizeof values / sizeof *values; i++) printf("%lld\\n", values[i]);
      }`,
    );
    await run("cc", "-w", `-I${findVulkanPrefix()}/include`, "-o", `${folder}/claims`, `${folder}/claims.c`);
    const values = (await run(`${folder}/claims`)).split("\n");
    return claims.flatMap(([expression, value], index) =>
      BigInt(values[index]) === BigInt.asIntN(64, BigInt(value))
        ? []
        : `${expression} is ${values[index]}, not ${value}`
    );
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

async function run(program: string, ...args: string[]): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args }).output();
  if (!success) throw new Error(`${program} failed:\n${new TextDecoder().decode(stderr.subarray(0, 4000))}`);
  return new TextDecoder().decode(stdout);
}
