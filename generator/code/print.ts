import { Call, Foreign, Reference, type Datum } from "../../reader/call.js";
import { isIdentifier } from "../../reader/words.js";
import { primitiveLiteral, trusted, type Code } from "./code.js";

/** Tables are laid out as Prettier would at this width, which the helpers have too. */
export const WIDTH = 100;

/** Code inside a table. */
export class Snippet extends Foreign {
  readonly code: Code;
  readonly standIn: () => unknown;

  constructor(code: Code, standIn: () => unknown) {
    super();
    this.code = code;
    this.standIn = standIn;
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

/** An expression, with the brackets at which it may be broken over lines. */
interface Layout {
  readonly flat: string;
  readonly list?: {
    readonly open: string;
    readonly items: readonly { readonly key: string; readonly value: Layout }[];
    readonly close: string;
  };
  /** Set if it is never put on one line. */
  readonly isTall?: boolean;
}

function bracketed(open: string, items: NonNullable<Layout["list"]>["items"], close: string, isTall = false): Layout {
  const pad = open === "{" && items.length > 0 ? " " : "";
  const flat = open + pad + items.map(({ key, value }) => key + value.flat).join(", ") + pad + close;
  return { flat, list: { open, items, close }, isTall: isTall || items.some(({ value }) => value.isTall) };
}

function keyText(key: string): string {
  if (key === "__proto__") return `["${key}"]: `;
  return `${isIdentifier(key) ? key : primitiveLiteral(key).text}: `;
}

/** An arrow function keeps a method's object, and reads its name only when it is called. */
export function referenceText({ name, parameters }: Reference): string {
  if (!parameters) return name;
  const [root] = name.split(".");
  const list = parameters.map((each) => (each === root ? `${each}_` : each)).join(", ");
  return `(${list}) => ${name}(${list})`;
}

function isRows(datum: Readonly<Record<string, Datum>>): boolean {
  return Object.values(datum).filter((value) => value instanceof Call).length > 1 || "fields" in datum;
}

/** `finish` turns code into its final text. */
function layoutOf(datum: Datum, finish: (code: Code) => string): Layout {
  const items = (list: readonly Datum[]): { key: string; value: Layout }[] =>
    list.map((each) => ({ key: "", value: layoutOf(each, finish) }));
  if (typeof datum === "function") return { flat: finish(trusted(datum.name)) };
  if (typeof datum !== "object" || datum === null) return { flat: finish(primitiveLiteral(datum)) };
  if (datum instanceof Reference) return { flat: referenceText(datum) };
  if (datum instanceof Snippet) return { flat: finish(datum.code) };
  if (datum instanceof Call) {
    const type = datum instanceof TypedCall ? `<${finish(datum.type)}>` : "";
    return bracketed(`${finish(trusted(datum.helper.name))}${type}(`, items(datum.args), ")");
  }
  if (Array.isArray(datum)) return bracketed("[", items(datum), "]");
  const object = datum as Readonly<Record<string, Datum>>;
  const entries = Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ({ key: keyText(key), value: layoutOf(value, finish) }));
  return bracketed("{", entries, "}", isRows(object));
}

/** The lines of an expression that stands between `lead` and `tail`. */
function fit({ flat, list, isTall }: Layout, indent: string, lead: string, tail: string): string {
  const fits = !isTall && indent.length + lead.length + flat.length + tail.length <= WIDTH;
  if (fits || !list || list.items.length === 0) return indent + lead + flat + tail;

  // A call's last argument opens on the line of the call, if it is the only object or array.
  const { open, items, close } = list;
  const isCollection = ({ value }: (typeof items)[number]): boolean => /^[[{]$/.test(value.list?.open ?? "");
  const [leading, last] = [items.slice(0, -1), items.at(-1)];
  if (close === ")" && last && isCollection(last) && !leading.some((item) => item.value.isTall || isCollection(item))) {
    const head = lead + open + leading.map(({ value }) => `${value.flat}, `).join("");
    if (indent.length + head.length < WIDTH) return fit(last.value, indent, head, close + tail);
  }
  const lines = items.map(({ key, value }) => fit(value, `${indent}  `, key, ","));
  return [indent + lead + open, ...lines, indent + close + tail].join("\n");
}

/** A `return` statement in a top-level function. */
export function printReturn(datum: Datum, finish: (code: Code) => string): string {
  return fit(layoutOf(datum, finish), "  ", "return ", ";");
}
