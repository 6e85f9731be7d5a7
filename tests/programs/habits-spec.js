/** A program with every habit that completion and the manuals have to know of. */
export const HABITS = `
export enum Access { /** Look only. */ Read = 1, Write = 2, /** @hidden */ Own = 4 }
export enum Level { /** Say little. @short s */ Silent, Loud, /** @hidden */ Trace }
type Format =
  /** For machines: *all* of them. @alias js */
  | "json"
  /** @hidden */
  | "internal"
  /** @deprecated Use json. */
  | "xml"
  | "text";

/** Start a server. @defaultCommand */
interface Dev {
  command: "dev";
  port?: number;
  open: boolean;
  /** @positional */ site?: "blog" | "shop";
  /** @positional trailing */ rest: ("inspect" | "watch")[];
}
/** @hiddenAlias peek @renamedFrom serve */
interface Preview { command: "preview"; port?: number; theme?: "dark" | "light" }
interface Build {
  command: "build";
  /** @negatable @format directory */ host?: boolean | string;
  /** @optionalValue always */ color?: "always" | "never";
  timeout?: number | false;
  workers?: number | "auto";
  listen?: number | string;
  /** @format file */ input?: "-" | string;
  ext?: "ts" | "tsx" | ("ts" | "tsx")[];
  /** @variadic */ langs: ("en" | "fr")[];
  /** @variadic */ moves: ["left" | "right", "up" | "down"][];
  /** @bitmask */ access: Access;
  format?: Format;
  /** How much to say. @switches */ level?: Level;
  /** @short j @noLong */ jobs?: 1 | 2;
  /** @hiddenAlias dest @renamedFrom goal */ outKind?: "esm" | "cjs";
  /** @negatable -C */ cache: boolean;
  store?: { /** On a disk. @long store */ kind: "disk"; size?: number } | { kind: "memory" };
  /** @positional */ target?: "web" | "node";
}
interface Add {
  command: "add";
  /** @short f */ flavour?: "sweet" | "sour";
  /** Which release. @override */ version?: "old" | "new";
  /** @override @short q */ query?: "all" | "any";
}
interface Copy {
  command: "copy";
  /** @positional @required @noLong @complete sources */ from: string[];
  /** @positional @noLong @complete targets */ to: string;
}
/** @local */
interface Remote { command: "remote"; all: boolean; action: { command: "list"; /** @complete echo */ seen?: string } }

/** @argParser demo @completions @manPage @version 1.2.3 @versionFlags -v --version @dialect camel */
export interface Args {
  /** @local @short f */ force: boolean;
  /** @short q */ quiet: boolean;
  action: Dev | Preview | Build | Add | Copy | Remote;
}
function sources(): string[] {
  return ["source"];
}
function targets(prefix: string): string[] {
  return ["target"].filter((name) => name.startsWith(prefix));
}
function echo(prefix: string, { words }: { words: readonly string[] }): string[] {
  return [prefix + words.map((word) => word.replace(/[^\\w-]/g, "_")).join("+")];
}
if (process.argv[1]?.endsWith("cli.js")) parseArgs();
`;
