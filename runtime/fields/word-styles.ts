import type { ArgsFault } from "../errors/errors.js";
import { argsLegible } from "../errors/wording.js";
import { argsPlaceholder } from "../help/terms.js";
import {
  argsCheckRepeat,
  argsFail,
  argsRefuser,
  argsStore,
  argsValueText,
} from "../parse/accept.js";
import { argsAddNote, argsWordingOf } from "../parse/inspect.js";
import type { ArgsArgument, ArgsParse, ArgsTag } from "../parse/table.js";
import { argsWordTypes, type ArgsCompoundType } from "../values/compound.js";
import { argsIsOption, argsNext, argsNextValue, argsPeek } from "../words/cursor.js";

/** An argument that may take its words in another way than the next one that is no option. */
export type ArgsStyled = ArgsArgument & {
  style?: "any" | "attached" | "optional";
  isVariadic?: boolean;
  endsOptions?: boolean;
};

/** Makes a tuple take a word for each of its parts. */
export function argsSeveralWords(argument: ArgsStyled): void {
  argument.take = (parse, use) => {
    const { words } = parse;
    const type: ArgsCompoundType = argument.type;
    const count = argsWordTypes(type).length;
    const first = argsValueText(parse, use);
    if (first === undefined) return;

    const texts = [first];
    const takesAnyWord = words.end !== undefined || argument.style === "any";
    while (texts.length < count) {
      const next =
        takesAnyWord && argsPeek(words) !== undefined ? argsNext(words) : argsNextValue(words);
      if (next === undefined) {
        words.excused = words.at;
        argument.slot.text ??= texts.join(" ");
        const message = `${argument.label} needs ${count} values, but got ${texts.length}`;
        return argsFail(parse, "missing-value", argument.label, message);
      }
      texts.push(next);
    }
    const text = texts.join(" ");
    if (!argsCheckRepeat(parse, argument, text)) return;
    argsStore(parse, argument, type.readParts?.(texts, argsRefuser(parse, argument, text)));
  };
}

/** Lets an option take the next word, even one that looks like an option. */
export function argsAllowHyphenValues(argument: ArgsStyled): void {
  const { take } = argument;
  argument.style = "any";
  argument.take = (parse, use) => {
    const takesNext = use.text === undefined && argsPeek(parse.words) !== undefined;
    take(parse, takesNext ? { ...use, text: argsNext(parse.words) } : use);
  };
}

/** Makes a bare option mean a value. Any other value must be attached to it. */
export function argsOptionalValue(implied: string): ArgsTag {
  return (argument: ArgsStyled & { isSecret?: boolean }) => {
    const { take, add } = argument;
    argument.style = "attached";
    const value = argsPlaceholder(argument).replace(/^<([^<>]*)>$/, "$1");
    argsWordingOf(argument).term = (names) => `${names.join(", ")}[=${value}]${add ? "..." : ""}`;
    if (!argument.isSecret) argsAddNote(argument, `if bare: ${argsLegible(implied)}`);

    argument.take = (parse, use) => {
      const next = use.text === undefined ? argsPeek(parse.words) : undefined;
      const joined = `${argument.label}=${next}`;
      if (next !== undefined && !argsIsOption(next))
        argsAdvise(parse, `; did you mean '${joined}'?`, joined);
      take(parse, { ...use, text: use.text ?? implied });
    };
  };
}

/** Adds advice, which shows the text `typed`, to any error that the next word gets. */
export function argsAdvise({ features, words }: ArgsParse, advice: string, typed: string): void {
  const at = words.at + 1;
  const advised = (error: ArgsFault) => ({
    ...error,
    message: error.message.replace(/; (did you mean '|expected one of ).*$/, "") + advice,
    typed: [...(error.typed ?? []), typed],
  });
  // It goes first, so that other features see the whole message.
  features.unshift({
    review: (_, errors) => errors.map((error) => (error.at === at ? advised(error) : error)),
  });
}

/** Makes a collector take everything from its first value on, untouched. */
export function argsPassThrough(argument: ArgsStyled): void {
  const { take } = argument;
  argument.endsOptions = true;
  argument.take = (parse, use) => {
    if (!use.name) parse.words.end ??= "positional";
    take(parse, use);
  };
}
