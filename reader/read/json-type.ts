import type { ArgsJsonSchema } from "../../runtime/values/json.js";
import type { Doc } from "../tags/tag-reader.js";
import { intersect } from "../types/operators.js";
import {
  fault,
  identityOf,
  isPrimitive,
  membersOf,
  type FaultShape,
  type RecordShape,
  type Shape,
} from "../types/shape.js";
import { withJsonChecks } from "./json-checks.js";
import { LimitReached, MAX_ARGUMENTS, MAX_DEPTH, reportFault, type Reading } from "./reading.js";

const NOT_JSON = "JSON cannot hold it; use `@parser` or `@schema` to convert the value";

/** The schema that a `@json` value is checked against. */
export function readJsonType(reading: Reading, whole: Shape): ArgsJsonSchema {
  let size = 0;
  const refuse = (failed: FaultShape): ArgsJsonSchema => reportFault(reading, failed) ?? {};

  /** `docs` are those of the field that has this type. */
  function visit(shape: Shape, above: readonly unknown[], docs: readonly Doc[] = []): ArgsJsonSchema {
    const ownDocs = [...docs, ...(shape.docs ?? [])];
    return withJsonChecks(reading, visitType(shape, above, ownDocs), ownDocs);
  }

  function visitType(shape: Shape, above: readonly unknown[], docs: readonly Doc[]): ArgsJsonSchema {
    if (++size > MAX_ARGUMENTS) throw new LimitReached(whole.site, "a `@json` type has more than 10,000 parts");
    if (above.length > MAX_DEPTH) throw new LimitReached(whole.site, `records are nested more than ${MAX_DEPTH} deep`);
    const inner = (part: Shape): ArgsJsonSchema => visit(part, above);
    switch (shape.kind) {
      case "fault":
        return refuse(shape);
      case "literal":
        return typeof shape.value === "bigint"
          ? refuse(fault("unsupported", shape.site, NOT_JSON))
          : { const: shape.value };
      case "primitive":
        if (shape.primitive === "null") return { const: null };
        if (shape.primitive === "unknown") return {};
        if (isPrimitive(shape, "string", "number", "boolean"))
          return { type: shape.primitive as ArgsJsonSchema["type"] };
        break;
      case "union": {
        const members = membersOf(shape)
          .filter((member) => !isPrimitive(member, "undefined"))
          .map((member) => visit(member, above, docs));
        return members.length === 1 && members[0] ? members[0] : { anyOf: members };
      }
      case "array":
        return { type: "array", items: visit(shape.element, above, shape.element.kind === "array" ? [] : docs) };
      case "tuple": {
        const { length } = shape.elements;
        return { type: "array", items: shape.elements.map(inner), minItems: length, maxItems: length };
      }
      case "dictionary":
        return { type: "object", additionalProperties: inner(shape.value) };
      case "record":
        return visitRecord(shape, above);
      default:
    }
    return refuse(fault("unsupported", shape.site, NOT_JSON));
  }

  function visitRecord(shape: RecordShape, above: readonly unknown[]): ArgsJsonSchema {
    const [first, ...unions] = shape.unions;
    if (first) {
      const joined = (member: Shape): Shape => intersect({ ...shape, unions }, member, shape.site);
      return { anyOf: membersOf(first).map((member) => visit(joined(member), above)) };
    }
    if (above.includes(identityOf(shape))) return refuse(fault("recursive", shape.site, ""));
    const fields = shape.properties.filter(({ type }) => !isPrimitive(type(), "never", "undefined"));
    const schemas = fields.map(
      ({ key, type, docs }) => [key, visit(type(), [...above, identityOf(shape)], docs)] as const,
    );
    const required = fields
      .filter(
        ({ type, isOptional }) => !isOptional && !membersOf(type()).some((member) => isPrimitive(member, "undefined")),
      )
      .map(({ key }) => key);
    return {
      type: "object",
      properties: Object.fromEntries(schemas),
      required: required.length > 0 ? required : undefined,
      additionalProperties: false,
    };
  }

  return visit(whole, []);
}
