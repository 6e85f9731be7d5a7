import { argsWrite } from "../errors/write.js";
import { argsDisplayWidth } from "../help/wide-text.js";
import { argsPosixKeyboard, argsWindowsKeyboard } from "./keyboard.js";

/** Whether someone is there to see a question and answer it. */
export function argsHasTerminal(): boolean {
  const tty = process.getBuiltinModule("node:tty");
  return tty.isatty(0) && tty.isatty(2);
}

/** How many columns the echo of one visible character takes. */
export function argsEchoWidth(character: string): number {
  const whole = argsDisplayWidth(character.replace("\t", " "));
  // A narrow letter may carry a sign that has a column of its own, as in Hindi or Thai.
  const parts = Array.from(character, argsDisplayWidth).reduce((sum, each) => sum + each);
  return whole > 1 ? whole : Math.max(whole, parts);
}

/**
 * Applies a key to a line that is being typed, and returns what the terminal should be sent.
 * `typed` holds visible characters, of which a flag or a letter with its accent takes several keys.
 */
export function argsEditLine(typed: string[], key: string, masked: boolean): string {
  if (key === "\x7f" || key === "\b" || key === "\x15" || key === "\x17") {
    // Backspace erases a character, Ctrl-W a word and Ctrl-U the line.
    let from = key === "\x15" ? 0 : typed.length - 1;
    while (key === "\x17" && from > 0 && (typed[from] === " " || typed[from - 1] !== " ")) from--;
    const widths = typed.splice(from).map((each) => (masked ? 1 : argsEchoWidth(each)));
    return widths.map((width) => "\b \b".repeat(width)).join("");
  }
  if (key < " " && key !== "\t") return "";
  const joined = (typed.at(-1) ?? "") + key;
  const mayJoin = key > "~" && typed.length > 0;
  if (mayJoin && [...new Intl.Segmenter("en").segment(joined)].length === 1) {
    typed[typed.length - 1] = joined;
    return masked ? "" : key;
  }
  typed.push(key);
  return masked ? "*" : key.replace("\t", " ");
}

/** The keys that came after the last answer, as the further lines of a paste do. */
export type ArgsTypedAhead = { keys: string[] };

/** Forgets what was typed ahead, and says why if that was more than line ends. */
export function argsDropTypedAhead({ keys }: ArgsTypedAhead, why = "an answer is one line"): void {
  if (keys.splice(0).some((key) => key > " "))
    argsWrite("stderr", `warning: ${why}, so the text after it was dropped\n`);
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
