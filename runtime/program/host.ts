import { argsWrite } from "../errors/write.js";
import type { ArgsOptions } from "../parse/table.js";
import { argsCommandLine } from "../words/script-name.js";
import { argsTerminal } from "./process.js";

/** What a test runs a program against, in place of the process. */
export type ArgsStandIn = Pick<ArgsOptions, "env"> & {
  stdout?: { write: (text: string) => unknown } | undefined;
  stderr?: ArgsStandIn["stdout"];
  signal?: AbortSignal | undefined;
};

/** What a run reads and writes. With no `terminal`, nothing is asked or remembered. */
export function argsHost(standIn: ArgsStandIn | undefined) {
  const capture: typeof argsWrite = (name, text) => void standIn?.[name]?.write(text);
  return standIn
    ? { standIn, argv: [], write: capture, settings: { env: standIn.env ?? {}, capture } }
    : { argv: argsCommandLine(), write: argsWrite, settings: { terminal: argsTerminal } };
}
