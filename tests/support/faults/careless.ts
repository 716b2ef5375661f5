/** Turns a call that is right into the many that a careless program might make instead. */

/** Any other bigint would be taken for an address. */
const JUNK: unknown[] = [undefined, null, "text", -1, 1.5, 2 ** 32 - 2, 0n, true, {}, [], [undefined], () => {}];

/** Ranges, areas, records and instances are known by these. They may be any object with the right fields. */
const OPEN = ["buffer", "sampler", "y", "group", "blas"];

/** A list of arguments with one thing changed. */
export interface Slip {
  readonly what: string;
  readonly values: unknown[];
  /** Whether it must be refused. Other slips may happen to be right. */
  readonly isMisspelled?: boolean;
}

/** Plain objects and lists are taken apart. Anything else is one value, and so is what is named as `whole`. */
function isPlain(value: unknown, whole: ReadonlySet<unknown>): value is Record<string, unknown> {
  return !whole.has(value) && (Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype));
}

function* variants(
  value: unknown,
  path: string,
  strangers: readonly unknown[],
  whole: ReadonlySet<unknown>,
): Generator<[what: string, value: unknown, isMisspelled?: boolean]> {
  if (path) {
    for (const junk of [...JUNK, ...strangers]) {
      yield [`${path} = ${(junk as { label?: string })?.label ?? Deno.inspect(junk)}`, junk];
    }
  }
  if (!isPlain(value, whole)) return;
  if (!Array.isArray(value) && !Object.keys(value).some((key) => OPEN.includes(key))) {
    yield [`${path}.mispelt`, { ...value, mispelt: 1 }, true];
  }
  for (const key of Object.keys(value)) {
    for (const [what, changed, isMisspelled] of variants(value[key], `${path}.${key}`, strangers, whole)) {
      yield [what, Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: changed }), isMisspelled];
    }
  }
}

/** Each argument, option and element replaced in turn by junk or a stranger; a misspelled option; swapped arguments. */
export function* slips(values: unknown[], strangers: readonly unknown[], whole: ReadonlySet<unknown>): Generator<Slip> {
  for (const [what, changed, isMisspelled] of variants(values, "", strangers, whole)) {
    yield { what, values: changed as unknown[], isMisspelled };
  }
  for (let index = 1; index < values.length; index++) {
    const swapped = values.with(index, values[index - 1]).with(index - 1, values[index]);
    yield { what: `.${index - 1} swapped with .${index}`, values: swapped };
  }
}
