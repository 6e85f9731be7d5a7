// Specs that between them pull in every helper in runtime/, for checks that must hold of any block.

export const SMALL = `/** @argParser greet */
export interface Args {
  /** Who to greet. */
  name: string;
  count?: number;
}
`;

export const EMPTY_BLOCK = "// argspec:begin Args\n// argspec:end\n";

const values = String.raw`
export enum Speed { Slow, VeryFast }

/**
 * Takes "every" kind of value: it's thorough, naïve, and 日本語 too.
 * @argParser values @version 1.2.3 @toArgv @acceptString @completions @manPage
 * @helpFunction decorate
 * @example values --id 1 'a b'
 */
export interface Args {
  /** @format uuid */ id?: string;
  /** @format email @secret */ email?: string;
  /** @format char */ letter?: string;
  /** @format file @mustExist */ input?: string;
  /** @format directory */ folder?: string;
  /** @pattern ^[a-z]\d+$ @allowHyphenValues @complete suggestCodes */ code?: string;
  /** @integer @minimum 1 @maximum 0xFF @default 8 @short j */ jobs: number;
  /** @format duration @maximum 1h */ timeout?: number;
  /** @format duration @parseExact hh:mm */ pause?: number;
  /** @minimum 1 */ big?: bigint;
  readonly link?: URL;
  filter?: RegExp;
  /** @minimum 2020-01-01 */ since?: Date;
  /** @parseExact yyyy-MM-dd */ day?: Date;
  speed?: Speed;
  /** @default info */ level: "debug" | "info";
  /** @negatable */ cache: boolean;
  /** @lastWins */ force: boolean;
  /** @flag dry */ mode: "dry" | "wet";
  /** @count @short v @env VERBOSE */ verbose: Choice<number>;
  /** @switches */ output?: "json" | "xml";
  /** @switches */ parts: ("head" | "body")[];
  /** @optionalValue always @deprecated Use a theme. */ color?: string;
  /** @separator , @minItems 1 @maxItems 3 */ tags?: Set<string>;
  listen?: [string, number];
  /** @separator : */ pair?: [string, boolean];
  define: Record<string, number>;
  limits: Map<string, string>;
  /** @json */ filterBy?: { "content-type": string; 404: number[]; kind?: "a" | null };
  /** @parser trim @validate refuseEmpty @secret */ phrase?: string;
  /** @schema portSchema */ port?: number;
  "odd-key"?: string;
  7?: string;
  /** @format duration @integer @example 5s */ tick: number | null;
  /** @default ["a"] */ sorts: string[];
  /** @positional @short f */ first?: string;
  /** @positional includeFlagLike */ rest: Choice<string>[];
}

function decorate(text: string): string { return text; }
function suggestCodes(): string[] { return ["a1"]; }
function trim(text: string): string { return text.trim(); }
function refuseEmpty(value: string): string | undefined {
  return value.length > 0 ? undefined : "is empty";
}
const portSchema = {
  "~standard": { version: 1, vendor: "own", validate: (value: unknown) => ({ value: Number(value) }) },
} as const;
`;

const sources = `
/** @argParser @manPage @envPrefix APP_ @responseFiles @abbreviations @dialect windows dotnet powershell url posix */
export interface Args {
  /** @configFile load */ config?: string;
  /** @defaultFunction @minimum 1 */ jobs: Choice<number>;
  /** @sticky @default eu */ region: Choice<string>;
  /** @prompt Token? @secret */ token: Choice<string>;
  /** @prompt */ sure?: Choice<boolean>;
  /** @sticky @separator , */ labels: Choice<string[]>;
  /** @default 2020-01-01 */ since: Date;
  /** @json @conflicts sure */ extra?: { size: number };
  /** @flag dry */ mode: "dry" | "wet";
  /** @count */ verbose: number;
  /** @switches */ output?: "json" | "xml";
  /** @required */ agree: boolean;
  /** @defaultFunction @minimum 1 */ sizes: Choice<number[]>;
  listen?: [string, number];
  define: Map<string, string>;
  /** @prefix db */ database?: {
    /** @sticky */ host: Choice<string>;
  };
  /** @positional */ files: string[];
}

function defaultJobs(): number { return 4; }
function load(text: string): unknown { return JSON.parse(text); }
function defaultSizes(): number[] { return [1]; }
`;

const commands = `
/** @validate checkServer */
export interface Server {
  /** @requires port */ host?: string;
  /** @conflicts local */ port?: number;
  local: boolean;
  /** @requires host */ secure: boolean;
}

/** @alias cp @handler copy @middleware provide */
export interface Copy {
  command: "copy";
  from:
    | {
        /** @positional */ path: string;
        /** @positional */ size: number;
      }
    | {
        url: URL;
        /** @positional */ name?: string;
      };
  server?: Server;
}

/** @defaultCommand @handler copy */
export interface Status { command: "status"; short: boolean }

export interface Remote {
  command: "remote";
  /** @positional */ site: string;
  action:
    | /** @handler copy */ {
        command: "add";
        /** @positional passThrough */ words: string[];
      }
    | /** @handler copy @deprecated */ { command: "drop"; by: { id: number; all: boolean } | { kinds: Set<"a" | "b">; all: boolean } };
}

/** @argParser commands @middleware around @toArgv @completions */
export type Args = { /** @configFile */ config?: string } & (Copy | Status | Remote);

function checkServer(server: Server): string | undefined { return server.port === 0 ? "no port" : undefined; }
function copy(): number { return 0; }
function provide(_context: unknown, next: (added: { db: string }) => Promise<number>): Promise<number> { return next({ db: "" }); }
function around(_context: unknown, next: () => Promise<number>): Promise<number> { return next(); }
`;

const exact = `
export enum Tone { Dark = "d", Light = "l" }

/** @argParser exact @caseSensitive */
export interface Args {
  paint?: { tones: Set<Tone> } | { plain: string };
  action?: { command: "dry" } | { command: "wash" };
}
`;

const habits = `
export enum Access { Read = 1, /** Change things. */ Write = 2 }

/** @argParser habits @version 1 @dialect camel @helpWhenEmpty @helpJson @toArgv @errorFunction reword */
export interface Args {
  /** @negatable @local @renamedFrom address */ host?: boolean | string;
  /** @bitmask @cancels host */ access: Access;
  /** @variadic */ ext?: string | string[];
  /** @defaultFunction */ size: Choice<number>;
  /** @noPrompt */ batch: boolean;
  store?:
    | {
        /** @long store */ kind: "disk";
      }
    | { kind: "memory" };
  action:
    | {
        command: "run";
        /** @positional includeFlagLike */ words: string[];
      }
    | {
        command: "copy";
        /** @positional */ from: string[];
        /** @positional */ to: string;
        /** @positional trailing */ rest: string[];
      };
}

function defaultSize({ batch }: Pick<Args, "batch">): number { return Number(batch); }
function reword(): { exitCode: number } { return { exitCode: 64 }; }
`;

const rarities = `
export enum Pace { Slow, /** @deprecated */ Fast }

/** @argParser rarities @abbreviations */
export interface Args {
  /** @configFile @sticky */ config?: Choice<string>;
  /** @defaultFunction @cancels limit */ pace: Choice<Pace>;
  /** @defaultFunction @minimum 1 */ limit: Choice<number | string>;
  /** @defaultFunction */ sizes: Choice<Record<string, number>>;
  action: { command: "go" } | { command: "stop" };
}

function defaultPace(): Pace { return Pace.Slow; }
function defaultLimit(): number { return 1; }
function defaultSizes(): Record<string, number> { return {}; }
`;

const growth = `
/** @argParser growth @dialect directives url @helpWhenEmpty fail @toArgv @manPage @completions */
export type Args = {
  /** @configFile */ config?: string[];
  /** @absolute @sticky */ out?: Choice<string>;
  /** @absolute @defaultFunction */ cache: Choice<string>;
  /** @prefix env. */ env: Record<string, string>;
} & (
  | {
      command?: undefined;
      /** @positional */ files: string[];
    }
  | { command: "report"; all: boolean }
);

function defaultCache(): string { return "cache"; }
`;

export const WIDE_SPECS = { plain: SMALL, values, sources, commands, exact, habits, rarities, growth };
