/** Works out the sizes in a shader that its specialization constants decide. */

import type { Formula, Shader, ShaderConstant } from "./shader.ts";

/** What `OpSpecConstantOp` can do to integers and booleans, by opcode. */
export const OPERATIONS: Record<number, (a: number, b: number, c: number) => number | boolean> = {
  113: (a) => a, // UConvert
  114: (a) => a, // SConvert
  126: (a) => -a, // SNegate
  128: (a, b) => a + b, // IAdd
  130: (a, b) => a - b, // ISub
  132: Math.imul, // IMul
  134: (a, b) => a / b, // UDiv
  135: (a, b) => (a | 0) / (b | 0), // SDiv
  137: (a, b) => a % b, // UMod
  138: (a, b) => (a | 0) % (b | 0), // SRem
  139: (a, b) => ((a | 0) % (b | 0) + (b | 0)) % (b | 0), // SMod
  166: (a, b) => a | b, // LogicalOr
  167: (a, b) => a & b, // LogicalAnd
  168: (a) => !a, // LogicalNot
  169: (a, b, c) => a ? b : c, // Select
  170: (a, b) => a === b, // IEqual
  171: (a, b) => a !== b, // INotEqual
  172: (a, b) => a > b, // UGreaterThan
  173: (a, b) => (a | 0) > (b | 0), // SGreaterThan
  174: (a, b) => a >= b, // UGreaterThanEqual
  175: (a, b) => (a | 0) >= (b | 0), // SGreaterThanEqual
  176: (a, b) => a < b, // ULessThan
  177: (a, b) => (a | 0) < (b | 0), // SLessThan
  178: (a, b) => a <= b, // ULessThanEqual
  179: (a, b) => (a | 0) <= (b | 0), // SLessThanEqual
  194: (a, b) => a >>> b, // ShiftRightLogical
  195: (a, b) => a >> b, // ShiftRightArithmetic
  196: (a, b) => a << b, // ShiftLeftLogical
  197: (a, b) => a | b, // BitwiseOr
  198: (a, b) => a ^ b, // BitwiseXor
  199: (a, b) => a & b, // BitwiseAnd
  200: (a) => ~a, // Not
};

/** The value of a formula as an unsigned 32-bit integer. A constant that `given` has no value for is at its default. */
export function evaluate(formula: Formula, given?: (id: number) => unknown): number {
  if (typeof formula === "number") return formula;
  if ("constant" in formula) return Number(given?.(formula.constant) ?? formula.default) >>> 0;
  const [a, b, c] = formula.operands.map((operand) => evaluate(operand, given));
  return Number(OPERATIONS[formula.opcode](a, b, c)) >>> 0;
}

/** What a pipeline's `constants` give one constant, under any of its names. */
export function valueOf({ name, aliases = [] }: ShaderConstant, constants: object): unknown {
  const given = [name, ...aliases].filter((one) => Object.hasOwn(constants, one));
  return given.map((one) => Reflect.get(constants, one)).find((value) => value !== undefined);
}

/** The value of a formula for a pipeline's `constants`. */
export function specialized(formula: Formula, shader: Shader, constants: object = {}): number {
  return evaluate(formula, (id) => valueOf(shader.constants.find((constant) => constant.id === id)!, constants));
}
