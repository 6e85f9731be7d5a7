import { createHash } from "node:crypto";
import { SourceFile } from "../../reader/source/source-file.js";

/** What a model holds that no command line can show. */
const UNSEEN = new Set(["site", "trail", "isReadonly"]);

interface Digest {
  readonly text: string;
  /** Whether it is declared in the source, or joins things that are. Only help shows the order of those. */
  readonly isDeclared?: boolean;
  /** Whether it is or holds a positional of the command that it is in. */
  readonly takesPositionals?: boolean;
}

function isSite(value: object): boolean {
  return "file" in value && value.file instanceof SourceFile;
}

function kindOf(value: unknown): unknown {
  return (value as { kind?: unknown } | undefined)?.kind;
}

/** A comment's capitals and punctuation are matters of style. */
function wordsOf(help: string): string {
  return help.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

function hash(parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64");
}

/**
 * A text that two models share if they describe the same command line. It knows next to nothing
 * of the model's shape, so whatever is added there counts until it is said not to.
 */
export function digestOf(model: unknown): string {
  const known = new Map<object, Digest>();

  function ofList(items: readonly unknown[]): Digest {
    const digests = items.map(visit);
    const texts = digests.map(({ text }) => text);
    if (digests.length === 0 || !digests.every(({ isDeclared }) => isDeclared)) return { text: hash(texts) };
    // Fields have a kind, and take positionals in turn. Commands and alternatives exclude each other.
    const inTurn = digests.filter(({ takesPositionals }, index) => takesPositionals && kindOf(items[index]));
    const takesPositionals = digests.some((digest) => digest.takesPositionals);
    return { text: hash([texts.sort(), inTurn.map(({ text }) => text)]), takesPositionals };
  }

  function ofObject(value: object): Digest {
    const entries = Object.entries(value as Record<string, unknown>).sort(([one], [other]) => (one < other ? -1 : 1));
    const parts = entries
      .filter(([key]) => !UNSEEN.has(key))
      .map(([key, item]) => ({
        key,
        ...visit(key === "description" && typeof item === "string" ? wordsOf(item) : item),
      }));
    const isRelation = parts.filter(({ isDeclared }) => isDeclared).length > 1 && !("site" in value);
    const isPositional = kindOf(value) === "argument" && "positional" in value && Boolean(value.positional);
    const holdsOne = !isRelation && kindOf(value) !== "commands" && parts.some((part) => part.takesPositionals);
    return {
      text: hash(parts.map(({ key, text }) => [key, text])),
      isDeclared: "site" in value || isRelation,
      takesPositionals: isPositional || holdsOne,
    };
  }

  function ofComposite(value: object): Digest {
    if (Array.isArray(value)) return ofList(value);
    if (value instanceof Set || value instanceof Map)
      return { text: hash([...value].map((item) => visit(item).text).sort()) };
    if (value instanceof Date || value instanceof RegExp || value instanceof URL)
      return { text: `${value.toString()} ${JSON.stringify(value)}` };
    return isSite(value) ? { text: "site" } : ofObject(value);
  }

  function visit(value: unknown): Digest {
    if (typeof value === "function") return { text: `function ${value.name}` };
    if (typeof value !== "object" || value === null) return { text: `${typeof value} ${String(value)}` };
    let digest = known.get(value);
    if (!digest) {
      known.set(value, { text: "cycle" });
      known.set(value, (digest = ofComposite(value)));
    }
    return digest;
  }

  return visit(model).text;
}
