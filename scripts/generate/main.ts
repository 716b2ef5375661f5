/** `deno task generate`: writes vk/generated/ from vk.xml. */

import { Model } from "./model.ts";
import { readRegistry } from "./reader.ts";
import { writeConstants } from "./write_constants.ts";
import { writeLayouts, writeTables } from "./write_tables.ts";
import { writeTypes } from "./write_types.ts";

const model = new Model(readRegistry());
const header = `// Written by \`deno task generate\` from vk.xml 1.4.${model.registry.headerVersion}. Do not edit.`;
const writers = { constants: writeConstants, types: writeTypes, layouts: writeLayouts, tables: writeTables };
for (const [name, write] of Object.entries(writers)) {
  Deno.writeTextFileSync(new URL(`../../vk/generated/${name}.ts`, import.meta.url), `${header}\n${write(model)}\n`);
}
