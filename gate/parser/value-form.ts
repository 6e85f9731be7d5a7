import type {
  ArgumentDescription,
  ChoiceDescription,
  TypeDescription,
  TypeKind,
} from "../../generator/description/form.js";
import type { NamedValue, ValueForm, ValueType } from "../../reader/model.js";

export interface TypeSetting {
  readonly caseSensitive: boolean;
  /** Whether nothing is known of a type's values, so that it takes any word unchanged. */
  readonly isOpaque: (type: TypeDescription) => boolean;
}

/** The kinds that the model calls by other names. A tuple is no word, and only its parts are asked for. */
const KINDS = { integer: "number", regex: "regexp", choice: "oneOf", union: "mixed", tuple: "string" } as const;

function kindOf(kind: TypeKind): ValueType["kind"] {
  return Object.hasOwn(KINDS, kind) ? KINDS[kind as keyof typeof KINDS] : (kind as ValueType["kind"]);
}

function namedValue({
  names: [text, ...aliases],
  value = text,
  hidden,
}: Omit<ChoiceDescription, "value"> & { value?: NamedValue["value"] | undefined }): NamedValue {
  return { text, value, aliases, shortNames: [], description: "", isHidden: hidden ?? false, deprecation: undefined };
}

/** The type of one word, with the checks that need neither the disk nor the program's code. */
export function valueTypeOf(type: TypeDescription, setting: TypeSetting): ValueType {
  const { kind, choices = [], types = [], layout, schema, minimum, maximum } = type;
  const plain = { placeholder: "", checks: {}, validators: [] };
  if (setting.isOpaque(type) || kind === "custom") return { ...plain, kind: "custom" };
  const values = choices.map(namedValue);
  const written = (limit: number | string | undefined): string | undefined =>
    limit === undefined ? limit : `${limit}${kind === "duration" ? "ms" : ""}`;
  return {
    ...plain,
    kind: kindOf(kind),
    // What an absolute path looks like depends on where the program runs.
    checks: type.absolute ? {} : { ...type, mustExist: undefined, integer: kind === "integer" || type.integer },
    writtenLimits: { min: written(minimum), max: written(maximum) },
    isExact: setting.caseSensitive || types.some((each) => each.kind === "string"),
    ...(layout !== undefined && { layout }),
    ...(schema && { schema }),
    ...(kind === "union"
      ? { mixed: { literals: values, types: types.map((each) => valueTypeOf(each, setting)) } }
      : kind === "choice" && { values }),
  };
}

/** How the words of an argument become its value. */
export function valueFormOf(argument: ArgumentDescription, setting: TypeSetting): ValueForm {
  const {
    form,
    type,
    collection: kind,
    keyType = type,
    keySeparator = "=",
    separator,
    minItems: min,
    maxItems: max,
  } = argument;
  const [first = type, ...rest] = type.kind === "tuple" ? (type.types ?? []) : [];
  const [on, off] = argument.whenPresent === undefined ? [] : (type.choices ?? []).map(namedValue);
  return {
    form,
    parts: [valueTypeOf(first, setting), ...rest.map((each) => valueTypeOf(each, setting))],
    isTuple: type.kind === "tuple",
    collection:
      kind === "map" || kind === "record"
        ? { kind, key: valueTypeOf(keyType, setting), keySeparator }
        : kind && { kind },
    separator,
    size: (min ?? max) === undefined ? undefined : { min, max },
    validators: [],
    flagValues: on && off && { on, off, needsCast: false },
  };
}
