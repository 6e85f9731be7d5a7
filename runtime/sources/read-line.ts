import { argsWrite } from "../errors/write.js";
import { argsPosixKeyboard, argsWindowsKeyboard } from "./keyboard.js";

/** Whether someone is there to see a question and answer it. */
export function argsHasTerminal(): boolean {
  const tty = process.getBuiltinModule("node:tty");
  return tty.isatty(0) && tty.isatty(2);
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

/** The keys that came after the last answer, as the further lines of a paste do. */
export type ArgsTypedAhead = { keys: string[] };

/** Forgets what was typed ahead, and says so if that was more than line ends. */
export function argsDropTypedAhead({ keys }: ArgsTypedAhead): void {
  if (keys.splice(0).some((key) => key > " "))
    argsWrite("stderr", "warning: an answer is one line, so the text after it was dropped\n");
}

/** Reads and echoes keys up to the one that ends a line, which it returns unless the input ends. */
export function argsTypeLine(
  nextKey: () => string | undefined,
  typed: string[],
  masked: boolean,
): string | undefined {
  let escape = "";
  for (let key = nextKey(); key !== undefined; key = nextKey()) {
    // Ctrl-D that was typed before raw mode began arrives as NUL.
    if ((key === "\x04" || key === "\0") && typed.length === 0) break;
    if (key === "\r" || key === "\n" || key === "\x03") return key;
    // An arrow or function key sends a sequence that is no part of the answer.
    if (key === "\x1b" || escape)
      escape = /^.(\[[\d;]*|O)?$/.test(escape + key) ? escape + key : "";
    else argsWrite("stderr", argsEditLine(typed, key, masked));
  }
  return undefined;
}

/**
 * Reads a line, or undefined at the end of input. Raw mode serves plain answers too, because a
 * program's own SIGINT listener could not run during the wait, and would swallow Ctrl-C.
 */
export function argsReadLine(
  question: string,
  masked: boolean,
  ahead: ArgsTypedAhead,
): string | undefined {
  const keyboard = process.platform === "win32" ? argsWindowsKeyboard() : argsPosixKeyboard();
  const queue = (keys: string) => {
    for (const key of keys.replaceAll("\r\n", "\r")) ahead.keys.push(key);
    return keys !== "";
  };
  const nextKey = () => {
    if (ahead.keys.length === 0) queue(keyboard.wait());
    return ahead.keys.shift();
  };

  argsWrite("stderr", question);
  const typed: string[] = [];
  const end = argsTypeLine(nextKey, typed, masked);
  // Whatever is left unread of a paste, the shell would run.
  while (queue(keyboard.poll())) continue;
  keyboard.close();
  argsWrite("stderr", "\n");
  if (end === "\x03") process.exit(130);

  // The further lines of a secret must not be echoed as the next answer.
  if (masked) argsDropTypedAhead(ahead);
  return end === undefined ? undefined : typed.join("");
}
