/** Words that no sentence ends with. */
const DETERMINER = /(?:^|[\s(])(?:[Aa]n|a|[Tt]he|[Yy]our|[Oo]ur|[Ii]ts|[Tt]heir|[Ee]very)$/;
/** Words that join the parts of a sentence, and are seldom names or values. */
const JOINING =
  /^(?:an?|the|to|of|in|on|at|by|for|from|with|without|into|as|and|or|not|if|when|is|are|be|it|its|this|that|like)$/i;
const SENTENCE_END = /[.!?。！？][)"'`*_]*$|```$|~~~$/;
const GOES_ON = /^[\p{Ll}\p{Lo}]/u;

export function isJoiningWord(word: string): boolean {
  return JOINING.test(word);
}

/** The text on each side of a tag, within its paragraph. */
export interface Sides {
  readonly before: string;
  readonly value: string;
  /** What follows its value, up to the next tag. */
  readonly after: string;
}

/**
 * Where a tag stands in a sentence, if it does. One that `opens` it starts a line, as a real tag
 * would. `Jobs @short j` is in none, since a short help text often has no full stop.
 */
export function placeInSentence({ before, value, after }: Sides): "inside" | "opens" | undefined {
  const lead = before.trimEnd();
  const startsLine = lead === "" || before.slice(lead.length).includes("\n");
  const [rest = ""] = after.replace(/^[ \t]+/, "").split("\n");
  if (lead === "" || SENTENCE_END.test(lead)) {
    const isSubject = value === "" && GOES_ON.test(rest) && SENTENCE_END.test(after.trimEnd());
    return isSubject ? (startsLine ? "opens" : "inside") : undefined;
  }
  const goesOn =
    GOES_ON.test(startsLine ? rest : after.trimStart()) ||
    /^[.!?]|^[,;]\s+\S/.test(after) ||
    /(?:^|\s)\p{Ll}{2,}[.!?]$/u.test(value);
  const isJoined = isJoiningWord(/\S*$/.exec(lead.slice(-20))?.[0] ?? "");
  if (startsLine) return goesOn && (isJoined || DETERMINER.test(lead)) ? "inside" : undefined;
  return goesOn || DETERMINER.test(lead) || (isJoined && value === "" && rest.trim() !== "") ? "inside" : undefined;
}
