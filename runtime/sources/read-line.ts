import { argsWrite } from "../errors/write.js";

/** Whether someone is there to see a question and answer it. */
export function argsHasTerminal(): boolean {
  const tty = process.getBuiltinModule("node:tty");
  return tty.isatty(0) && tty.isatty(2);
}

/** Waits for one character from the terminal. Returns undefined at the end of input. */
export function argsReadKey(): string | undefined {
  const decoder = new TextDecoder();
  const byte = new Uint8Array(1);
  for (;;) {
    try {
      if (process.getBuiltinModule("node:fs").readSync(0, byte) === 0) return undefined;
      const key = decoder.decode(byte, { stream: true });
      if (key) return key;
    } catch (error) {
      if (!["EAGAIN", "EINTR"].includes((error as { code?: string }).code ?? "")) return undefined;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** Applies a key to a line that is being typed, and returns what the terminal should be sent. */
export function argsEditLine(typed: string[], key: string, masked: boolean): string {
  if (key === "\x7f" || key === "\b" || key === "\x15" || key === "\x17") {
    // Backspace erases a character, Ctrl-W a word and Ctrl-U the line.
    let from = key === "\x15" ? 0 : typed.length - 1;
    while (key === "\x17" && from > 0 && (typed[from] === " " || typed[from - 1] !== " ")) from--;
    const wide = /[\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/u;
    const width = (char: string): number =>
      masked ? 1 : wide.test(char) ? 2 : /\p{Mn}/u.test(char) ? 0 : 1;
    return "\b \b".repeat(typed.splice(from).reduce((sum, char) => sum + width(char), 0));
  }
  if (key < " " && key !== "\t") return "";
  typed.push(key);
  return masked ? "*" : key.replace("\t", " ");
}

/**
 * Reads a line, or undefined at the end of input. Raw mode serves plain answers too, because a
 * program's own SIGINT listener could not run during the wait, and would swallow Ctrl-C.
 */
export function argsReadLine(question: string, masked: boolean): string | undefined {
  const { isRaw } = process.stdin;
  process.stdin.setRawMode(true);
  argsWrite("stderr", question);
  const typed: string[] = [];
  let escape = "";
  let key: string | undefined;
  for (;;) {
    key = argsReadKey();
    // Ctrl-D that was typed before raw mode began arrives as NUL.
    if ((key === "\x04" || key === "\0") && typed.length === 0) key = undefined;
    if (key === undefined || /[\r\n]/.test(key) || key === "\x03") break;
    // An arrow or function key sends a sequence that is no part of the answer.
    if (key === "\x1b" || escape)
      escape = /^.(\[[\d;]*|O)?$/.test(escape + key) ? escape + key : "";
    else argsWrite("stderr", argsEditLine(typed, key, masked));
  }
  process.stdin.setRawMode(isRaw);
  argsWrite("stderr", "\n");
  if (key === "\x03") process.exit(130);
  return key === undefined ? undefined : typed.join("");
}
