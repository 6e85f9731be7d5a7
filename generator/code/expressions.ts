// The kinds of expression that only a block has. They are printed, and never evaluated.
import { Call, Foreign, type Datum } from "../../reader/call.js";
import type { Code } from "./code.js";

abstract class Expression extends Foreign {
  standIn(): never {
    throw new Error("Only a block can evaluate this.");
  }
}

/** Code that is not broken over lines. */
export class Snippet extends Expression {
  readonly code: Code;

  constructor(code: Code) {
    super();
    this.code = code;
  }
}

/** A call whose type argument cannot be inferred. */
export class TypedCall extends Call {
  readonly type: Code;

  constructor({ helper, args }: Call, type: Code) {
    super(helper, args);
    this.type = type;
  }
}

/** An expression with something after it, such as `?? null`. */
export class Suffixed extends Expression {
  readonly value: Datum;
  readonly suffix: Code;

  constructor(value: Datum, suffix: Code) {
    super();
    this.value = value;
    this.suffix = suffix;
  }
}

/** The start of a statement, such as `const name = `, and the expression that ends it. */
export type Statement = readonly [lead: Code, value: Datum];

/** An arrow function that runs some statements, and returns a value. */
export class Arrow extends Expression {
  readonly result: Datum;
  readonly parameter: Code | undefined;
  readonly statements: readonly Statement[];

  constructor(result: Datum, parameter?: Code, statements: readonly Statement[] = []) {
    super();
    this.result = result;
    this.parameter = parameter;
    this.statements = statements;
  }
}

/** A property of an object. One with no key is spread into it. */
export type Property = readonly [key: string | undefined, value: Datum];

/** An object whose properties keep their order, and are printed even if they are `undefined`. */
export class Properties extends Expression {
  readonly list: readonly Property[];
  /** Set if it has a line for each, although all may fit on one. */
  readonly isTall: boolean;

  constructor(list: readonly Property[], isTall = list.length > 1) {
    super();
    this.list = list;
    this.isTall = isTall;
  }
}
