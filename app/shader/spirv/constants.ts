/** Works out the integer constants that give array lengths and workgroup sizes, with specialization at its defaults. */

import { InputError } from "../../../ffi/errors.ts";
import { Op } from "./binary.ts";
import type { SpirvModule } from "./module.ts";

const MAX_STEPS = 1000;

/** What `OpSpecConstantOp` can do to integers and booleans, by opcode. */
const OPERATIONS: Record<number, (a: number, b: number, c: number) => number | boolean> = {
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

/** The value of a constant, as an unsigned 32-bit integer. */
export function integerConstant(module: SpirvModule, constant: number): number {
  let steps = 0;
  const evaluate = (id: number): number => {
    if (++steps > MAX_STEPS) module.fail(`the constant %${constant} depends on itself`);
    const { op, operands: [, first, ...rest] } = module.definition(id);
    if (op === Op.Constant || op === Op.SpecConstant) return first ?? module.fail(`%${id} has no value`);
    if (op === Op.ConstantTrue || op === Op.SpecConstantTrue) return 1;
    if (op === Op.ConstantFalse || op === Op.SpecConstantFalse || op === Op.ConstantNull) return 0;
    if (op !== Op.SpecConstantOp) module.fail(`%${id} is no integer`);
    if (first === Op.CompositeExtract) return evaluate(module.definition(rest[0]).operands[1 + rest[1]]);
    if (!OPERATIONS[first]) {
      throw new InputError(
        `${module.name} works out a size with SPIR-V opcode ${first}, which reflection cannot follow. ` +
          `Use integer arithmetic, or give the size a specialization constant of its own.`,
      );
    }
    const [a, b, c] = rest.map(evaluate);
    return Number(OPERATIONS[first](a, b, c)) >>> 0;
  };
  return evaluate(constant);
}
