import { checkCalls } from "../../reader/check-calls.js";
import type { Argument, NamedValue, ValueType } from "../../reader/model.js";
import { literalsOf } from "../../reader/traits.js";
import { listedWords } from "../../reader/value-calls.js";
import { shown } from "../../reader/words.js";
import { argsFirstLine } from "../../runtime/completion/offers.js";
import type { ArgsOffer, ArgsRow } from "../../runtime/parse/table.js";
import { unlessEmpty } from "../description/form.js";
import { withFacts, type Facts } from "../rows/facts.js";
import { deprecationNote, typeNameOf } from "./wording.js";

/** What a shell shows beside a choice. */
function choiceHelp(choice: NamedValue | undefined): string {
  const note = deprecationNote(choice?.deprecation);
  return `${argsFirstLine(shown(choice?.description))} ${argsFirstLine(note && `[${note}]`)}`.trim();
}

function choicesOf(type: ValueType): ArgsOffer["choices"] {
  // Shells pass candidates around as lines and tab-separated fields.
  const words = (type.kind === "boolean" ? ["true", "false"] : listedWords(type)).filter(
    (word) => !/\p{Cc}/u.test(word),
  );
  return words.length > 0
    ? words.map((word) => [word, choiceHelp(literalsOf(type).find(({ text }) => text === word))])
    : undefined;
}

function pathKindOf(whole: ValueType, isSecret: boolean): string | undefined {
  // Of a mixed type, this is the member that gets a text which is none of its fixed words.
  const type = whole.mixed?.types.at(-1) ?? whole;
  const name = typeNameOf(type);
  // A string of which nothing is known gets file names, as it would with no script installed.
  if (name === "string") return checkCalls(type).length === 0 && !isSecret ? "file" : undefined;
  if (name === "path") return "file";
  return name === "file" || name === "directory" ? name : undefined;
}

/** What Tab offers for an argument. */
export function offerFacts({ value, handling, help }: Argument, row: ArgsRow): Facts<ArgsRow> {
  const { parts, form } = value;
  if (help.isHidden) return {};
  if (form !== "value") {
    const helps = Object.entries(row.switches ?? {}).map(
      ([name, text]) => [name, choiceHelp(parts[0].values?.find((each) => each.text === text))] as const,
    );
    const said = helps.filter(([, text]) => text);
    return { switchHelp: said.length > 0 && Object.fromEntries(said) };
  }

  const callbacks = handling.complete && [handling.complete.name];
  const offerOf = (type: ValueType): ArgsOffer =>
    withFacts<ArgsOffer>(
      {},
      {
        // A function stands in for a type's choices, but not for the fixed words of a mixed type.
        choices: (!callbacks || type.mixed !== undefined) && choicesOf(type),
        callbacks,
        path: !callbacks && pathKindOf(type, help.isSecret),
        separator: row.splitAt,
      },
    );
  // A word has all the parts of an item, unless each key is part of the name.
  const isJoined = row.partJoiner !== undefined && row.names.join() !== row.keyPrefix;
  const offers = isJoined ? [withFacts<ArgsOffer>({}, { callbacks })] : parts.map(offerOf);
  return { offers: offers.some((offer) => unlessEmpty(Object.keys(offer))) && offers };
}
