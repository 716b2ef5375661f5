/** In HLSL, as in C, `i *= 0.5` multiplies floats and then cuts the result. Slang would cut the 0.5 first. */

/** The operator for an integer type, alone and in vectors. `body` gets the type of `a`, and that of `b` at its size. */
function overloads(op: string, int: string, kind: string, body: (own: string, other: string) => string): string[] {
  const vector = `vector<${int}, N>`;
  return [[int, "T", "T"], [vector, "T", "vector<T, N>"], [vector, "vector<T, N>", "vector<T, N>"]].map((
    [own, right, other],
  ) =>
    `[OverloadRank(-1)] __generic<T : ${kind}${own === vector ? ", let N : int" : ""}>
    ${own} operator${op}=(inout ${own} a, ${right} b) { ${body(own, other)} return a; }`
  );
}

/** Slang's declarations of the assignments that a file with these words may make. */
export function mixedAssignments(words: ReadonlySet<string>): string[] {
  const has = (pattern: RegExp) => words.values().some((word) => pattern.test(word));
  const hasLong = has(/^u?int64_t|^\d\w*lu?$/i);
  const ints = ["int", ...has(/^u?int16_t/) ? ["int16_t"] : [], ...hasLong ? ["int64_t"] : []];
  return [..."+-*/%"].filter((op) => words.has(`${op}=`)).flatMap((op) =>
    ints.flatMap((int) => [[int, "S"], [`u${int}`, "U"]]).flatMap(([int, sign]) => [
      ...overloads(op, int, "__BuiltinFloatingPointType", (own, other) =>
        `${own} before = a;
        ${other} real = spirv_asm { result:$$${other} = OpConvert${sign}ToF $before };
        real = real ${op} b;
        a = spirv_asm { result:$$${own} = OpConvertFTo${sign} $real };`),
      // Slang would rather take a wider integer for a float than cut it.
      ...ints.length > 1
        ? overloads(
          op,
          int,
          "__BuiltinIntegerType",
          (own) => `a = a ${op} ${own === int ? `__intCast<${int}>(b)` : `${own}((vector<T, N>)b)`};`,
        )
        : [],
    ])
  );
}
