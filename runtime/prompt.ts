import { argsSupply, argsWithdraw } from "./fallbacks.js";
import { argsWrite } from "./output.js";
import type { ArgsScan } from "./scan.js";

/** Whether someone is there to see a question and answer it. */
export function argsHasTerminal(): boolean {
  const tty = process.getBuiltinModule("node:tty");
  return tty.isatty(0) && tty.isatty(2);
}

/** Asks for a value until the answer is valid. Returns undefined at the end of input. */
export function argsAsk<T>(
  scan: ArgsScan,
  label: string,
  { question, masked = false, optional = false }: { question: string; masked?: boolean; optional?: boolean },
  read: (raw: string) => T | undefined,
): T | undefined {
  while (scan.canAsk && scan.errors.length === 0) {
    const answer = argsReadLine(question, masked);
    if (answer === undefined) scan.canAsk = false;
    if (answer === undefined || (answer === "" && optional)) break;
    if (answer === "") continue;
    const value = read(argsSupply(scan, label, answer, { source: "prompt", name: "your answer" }));
    if (scan.errors.length === 0) return value;
    for (const error of scan.errors.splice(0)) argsWrite(2, `error: ${error.message}\n`);
    argsWithdraw(scan);
  }
  return undefined;
}

/** Waits for one byte from the terminal. Returns undefined at the end of input. */
export function argsReadByte(): number | undefined {
  const byte = new Uint8Array(1);
  for (;;) {
    try {
      return process.getBuiltinModule("node:fs").readSync(0, byte) > 0 ? byte[0] : undefined;
    } catch (error) {
      if ((error as { code?: string }).code !== "EAGAIN") return undefined;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** Reads a line. The terminal edits a plain one; a masked one needs raw mode, and is edited here. */
export function argsReadLine(question: string, masked: boolean): string | undefined {
  const wasRaw = masked && process.stdin.isRaw;
  if (masked) process.stdin.setRawMode(true);
  argsWrite(2, question);
  const decoder = new TextDecoder();
  const typed: string[] = [];
  let escape = "";
  let key: string | undefined;
  for (;;) {
    const byte = argsReadByte();
    key = byte === undefined ? undefined : decoder.decode(Uint8Array.of(byte), { stream: true });
    if (key === "\x04" && typed.length === 0) key = undefined;
    if (key === undefined || key === "\n" || key === "\x03" || (masked && key === "\r")) break;
    if (key === "\x1b" || escape) {
      // An arrow or function key sends a sequence that is no part of the answer.
      escape = /^.(\[[\d;]*|O)?$/.test(escape + key) ? escape + key : "";
    } else if (key === "\x7f" || key === "\b" || key === "\x15") {
      const erased = typed.splice(key === "\x15" ? 0 : -1);
      argsWrite(2, "\b \b".repeat(erased.length));
    } else if (key >= " " || key === "\t") {
      typed.push(key);
      if (masked) argsWrite(2, "*");
    }
  }
  if (masked) process.stdin.setRawMode(wasRaw);
  if (masked || key === undefined) argsWrite(2, "\n");
  if (key === "\x03") process.exit(130);
  return key === undefined ? undefined : typed.join("");
}
