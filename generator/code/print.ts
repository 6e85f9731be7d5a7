import { Call, Foreign, Reference, type Datum } from "../../reader/call.js";
import { isIdentifier } from "../../reader/words.js";
import { code, primitiveLiteral, trusted, type Code } from "./code.js";
import { Arrow, Properties, Snippet, Suffixed, TypedCall, type Property, type Statement } from "./expressions.js";

/** Tables are laid out as Prettier would at this width, which the helpers have too. */
export const WIDTH = 100;

/** Turns code into its final text. */
export type Finish = (code: Code) => string;

interface Item {
  readonly key: string;
  readonly value: Layout;
}

/** An expression, with the brackets at which it may be broken over lines. */
interface Layout {
  readonly flat: string;
  readonly list?: {
    readonly open: string;
    readonly items: readonly Item[];
    readonly close: string;
    readonly end: string;
  };
  /** Set if it is never put on one line. */
  readonly isTall?: boolean;
  /** Set if, as a call's last argument, it opens on the line of that call. */
  readonly hugs?: boolean;
}

/** An expression that has been laid out already, so that the helpers which it mentions are known. */
export class Finished extends Foreign {
  readonly layout: Layout;

  constructor(datum: Datum, finish: Finish) {
    super();
    this.layout = layoutOf(datum, finish);
  }

  standIn(): undefined {
    return undefined;
  }
}

function bracketed(open: string, items: readonly Item[], close: string, isTall = false, end = ","): Layout {
  const pad = open.endsWith("{") && items.length > 0 ? " " : "";
  const flat = open + pad + items.map(({ key, value }) => key + value.flat).join(", ") + pad + close;
  return {
    flat,
    list: { open, items, close, end },
    isTall: isTall || items.some(({ value }) => value.isTall),
    hugs: close !== ")",
  };
}

function surrounded(lead: string, inner: Layout, tail: string): Layout {
  const { flat, list } = inner;
  return {
    ...inner,
    flat: lead + flat + tail,
    ...(list && { list: { ...list, open: lead + list.open, close: list.close + tail } }),
  };
}

function propertyItem([key, datum]: Property, finish: Finish): Item {
  const value = layoutOf(datum, finish);
  if (key === undefined) return { key: "...", value };
  if (key === "__proto__") return { key: `["${key}"]: `, value };
  if (datum instanceof Snippet && value.flat === key) return { key: "", value };
  return { key: `${isIdentifier(key) ? key : primitiveLiteral(key).text}: `, value };
}

/** An arrow function keeps a method's object, and reads its name only when it is called. */
function referenceText({ name, parameters }: Reference): string {
  if (!parameters) return name;
  const [root] = name.split(".");
  const list = parameters.map((each) => (each === root ? `${each}_` : each)).join(", ");
  return `(${list}) => ${name}(${list})`;
}

function arrowLayout({ result, parameter, statements }: Arrow, finish: Finish): Layout {
  const head = `(${parameter ? finish(parameter) : ""}) => `;
  if (statements.length === 0) {
    const body = layoutOf(result, finish);
    return result instanceof Properties
      ? surrounded(`${head}(`, body, ")")
      : { ...surrounded(head, body, ""), hugs: false };
  }
  const all: Statement[] = [...statements, [code`return `, result]];
  const items = all.map(([lead, value]) => ({ key: finish(lead), value: layoutOf(value, finish) }));
  return bracketed(`${head}{`, items, "}", true, ";");
}

function layoutOf(datum: Datum, finish: Finish): Layout {
  if (typeof datum === "function") return { flat: finish(trusted(datum.name)) };
  if (typeof datum !== "object" || datum === null) return { flat: finish(primitiveLiteral(datum)) };
  const items = (list: readonly Datum[]): Item[] => list.map((each) => ({ key: "", value: layoutOf(each, finish) }));
  if (Array.isArray(datum)) return bracketed("[", items(datum), "]");
  if (datum instanceof Call) {
    const type = datum instanceof TypedCall ? `<${finish(datum.type)}>` : "";
    return bracketed(`${finish(trusted(datum.helper.name))}${type}(`, items(datum.args), ")");
  }
  if (datum instanceof Snippet) return { flat: finish(datum.code) };
  if (datum instanceof Finished) return datum.layout;
  if (datum instanceof Reference) return { flat: referenceText(datum) };
  if (datum instanceof Suffixed) return surrounded("", layoutOf(datum.value, finish), finish(datum.suffix));
  if (datum instanceof Arrow) return arrowLayout(datum, finish);
  const isList = datum instanceof Properties;
  const properties = isList
    ? datum.list
    : Object.entries(datum as Record<string, Datum>).filter(([, value]) => value !== undefined);
  return bracketed(
    "{",
    properties.map((each) => propertyItem(each, finish)),
    "}",
    isList && datum.isTall,
  );
}

/** The lines of an expression that stands between `lead` and `tail`. */
function fit({ flat, list, isTall }: Layout, indent: string, lead: string, tail: string): string {
  const fits = !isTall && indent.length + lead.length + flat.length + tail.length <= WIDTH;
  if (fits || !list || list.items.length === 0) return indent + lead + flat + tail;

  // A call's last argument opens on the line of the call, if it is the only object or array.
  const { open, items, close, end } = list;
  const [leading, last] = [items.slice(0, -1), items.at(-1)];
  if (open.endsWith("(") && last?.value.hugs && !leading.some(({ value }) => value.isTall || value.hugs)) {
    const head = lead + open + leading.map(({ value }) => `${value.flat}, `).join("");
    if (indent.length + head.length < WIDTH) return fit(last.value, indent, head, close + tail);
  }
  const lines = items.map(({ key, value }) => fit(value, `${indent}  `, key, end));
  return [indent + lead + open, ...lines, indent + close + tail].join("\n");
}

/** A statement in a top-level function. */
export function printStatement([lead, value]: Statement, finish: Finish, indent = "  "): string {
  return fit(layoutOf(value, finish), indent, finish(lead), ";");
}
