import type { ArgsFault } from "../errors/errors.js";
import { argsReached, argsWatch, argsWordingOf } from "../parse/inspect.js";
import type { ArgsArgument, ArgsFeature } from "../parse/table.js";

/** An argument whose value may be secret, with every text that it has been given. */
export type ArgsConfidential = ArgsArgument & { isSecret?: boolean; secrets?: string[] };

/** Keeps an argument's value out of help and errors. */
export function argsSecret(argument: ArgsConfidential): void {
  const secrets: string[] = [];
  Object.assign(argument, { isSecret: true, secrets });
  argsWatch(argument, (item) => secrets.push(...[item].flat()));
  argsWordingOf(argument).default = () => undefined;
}

/** The runs of four characters by which a word is known, even where a parser has cut it. */
export function argsPiecesOf(word: string): string[] {
  const bare =
    word.toLowerCase().replace(/^[^\p{L}\p{N}]+|(?<![^\p{L}\p{N}])[^\p{L}\p{N}]+$/gu, "") || word;
  return Array.from({ length: Math.max(bare.length - 3, 1) }, (_, at) => bare.slice(at, at + 4));
}

/** The function that hides each word of a message that has a part of one of some secrets. */
export function argsRedactor(secrets: string[]): (message: string) => string {
  const pieces = (text: string) =>
    [text, ...text.split(/[^\p{L}\p{N}]+/u)].filter(Boolean).flatMap(argsPiecesOf);
  let known: Set<string> | undefined;
  const isSecret = (word: string) =>
    pieces(word).some((piece) => (known ??= new Set(secrets.flatMap(pieces))).has(piece));
  return (message) => message.replace(/\S+/g, (word) => (isSecret(word) ? "(hidden)" : word));
}

/** An error about a secret argument, without what was typed or any hint at it. */
export function argsWithoutSecret(error: ArgsFault, { label }: ArgsArgument): ArgsFault {
  const { code, typed = [] } = error;
  const [first = ""] = typed;
  let { message } = error;
  if (code === "duplicate")
    message = typed.length > 2 ? `${label} was given a key twice` : `${label} given twice`;
  else if (code === "missing-value" && message.includes("did you mean")) {
    message = `${label} needs a value; if it starts with '-', write ${first.replace(/=.*/s, "")}=<value>`;
  } else if (code === "invalid-value")
    message = message.replace(`'${first}' `, "").replace(/; did you mean '.*'\?$/, "");
  return { ...error, message };
}

/** Keeps the values of secret arguments out of every error. */
export function argsSecrets(): ArgsFeature {
  return {
    review(parse, errors) {
      const reached: ArgsConfidential[] = argsReached(parse);
      const hidden = reached.filter(({ isSecret }) => isSecret);
      const redact = argsRedactor(
        hidden.flatMap(({ secrets = [], slot }) => [...secrets, slot.text ?? ""]),
      );
      return errors.map((error) => {
        const owner = hidden.find(({ label }) => label === error.argument);
        const { message, foreign } = owner ? argsWithoutSecret(error, owner) : error;
        const at = foreign === undefined ? -1 : message.lastIndexOf(foreign);
        const safe =
          at < 0
            ? message
            : message.slice(0, at) + message.slice(at).replace(foreign ?? "", redact);
        return { ...error, message: safe };
      });
    },
  };
}
