import { describe, expect, it } from "vitest";
import { parseDocComment } from "../../reader/tags/doc-comment.js";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

/** A comment's help text, then each tag as `name` or `name=value`. */
function read(comment) {
  const { description, tags } = parseDocComment(comment, [0, comment.length]);
  return [description, ...tags.map(({ name, value }) => (value === undefined ? name : `${name}=${value}`))];
}

function cases(title, rows) {
  describe(title, () => {
    it.each(rows)("%s", (_, comment, ...expected) => expect(read(comment)).toEqual(expected));
  });
}

cases("tags and help text", [
  ["several tags to a line", "/** Jobs. @integer @minimum 1 @short j */", "Jobs.", "integer", "minimum=1", "short=j"],
  ["no spaces inside the frame", "/**@short j*/", "", "short=j"],
  ["extra stars", "/*** Jobs. @short j **/", "Jobs.", "short=j"],
  ["an empty comment", "/***/", ""],
  ["text around a line of tags", "/**\n * One\n * @short j\n * two.\n */", "One two.", "short=j"],
  ["a sentence after a bare tag", "/** @hidden Not shown. */", "Not shown.", "hidden"],
  ["a sentence after an optional word", "/** @positional The files. */", "The files.", "positional"],
  ["a sentence after names", "/** @alias a b Where it goes. */", "Where it goes.", "alias=a b"],
  ["lower-case text after a word", "/** @env JOBS how many */", "how many", "env=JOBS"],
  ["lower-case text after a letter", "/** @short j a number of jobs */", "a number of jobs", "short=j"],
  ["several letters", "/** @short j, k */", "", "short=j, k"],
  ["a full stop after a tag", "/** Jobs. @integer. */", "Jobs.", "integer"],
  [
    "paragraphs and lists",
    "/**\n * One\n * two.\n *\n * Three:\n * - a\n * 1. b\n */",
    "One two.\n\nThree:\n- a\n1. b",
  ],
  ["no stars", "/**\n  One.\n  @short j\n*/", "One.", "short=j"],
  ["CRLF", "/**\r\n * One.\r\n *\r\n * Two.\r\n * @default a b\r\n */", "One.\n\nTwo.", "default=a b"],
  ["any script", "/** 出力先 📁 @short o */", "出力先 📁", "short=o"],
  ["control characters", "/** a\u001b\u202eb */", "a b"],
  ["links", "/** See {@link Args}, {@link a.b | this} or {@linkcode c that}. */", "See Args, this or that."],
]);

cases("an @ that is text", [
  ["in backticks", "/** Type `a @default b`. */", "Type `a @default b`."],
  ["in a word", "/** Mail me@default or (@short x). */", "Mail me@default or (@short x)."],
  ["in a package's name", "/** Like @env/core. */", "Like @env/core."],
  ["before a name that is no tag", "/** Ask @alice first. */", "Ask @alice first."],
  ["in a code block", "/**\n * ```\n * @short x\n * ```\n */", "``` @short x ```"],
  ["after a lone backtick", "/** A ` mark. @short x */", "A ` mark.", "short=x"],
]);

cases("other tools' tags", [
  ["end at the next tag", "/** Jobs. @see the manual @short j @internal */", "Jobs.", "short=j"],
  ["end with their paragraph", "/**\n * @remarks One\n * two.\n *\n * Help.\n */", "Help."],
  ["may be unknown at the start of a line", "/**\n * Help.\n * @customThing 3\n */", "Help."],
  ["end a value", "/** @default a b @since 2 */", "", "default=a b"],
]);

cases("values", [
  ["a default runs to the line's end", "/** @default two words\n * Help. */", "Help.", "default=two words"],
  ["a sentence after a default", "/** @default 3 How many. */", "How many.", "default=3"],
  ["a default that is a sentence", "/** @default Hello World. */", "", "default=Hello World."],
  ["a JSON string", '/** @default " a @short \\"b\\"" Help. */', "Help.", 'default= a @short "b"'],
  ["an empty JSON string", '/** @default "" */', "", "default="],
  ["a JSON array", '/** @default ["a]", " @hidden "] @short x */', "", 'default=["a]", " @hidden "]', "short=x"],
  ["JSON over several lines", '/** @default {\n"a": 1\n} */', "", 'default={\n"a": 1\n}'],
  ["a bracket that is not JSON", "/** @default [::1] @short x */", "", "default=[::1]", "short=x"],
  ["other quotes", "/** @default 'a b' @optionalValue `c` */", "", "default=a b", "optionalValue=c"],
  ["a value that starts with @", "/** @default @latest @short x */", "", "default=@latest", "short=x"],
  ["a star", "/** @default * */", "", "default=*"],
  ["punctuation", "/** @separator ; @keySeparator : */", "", "separator=;", "keySeparator=:"],
  [
    "a pattern with odd characters",
    String.raw`/** @pattern ^[^@\s"']+@\w+ {2}\/\$$ @short x */`,
    "",
    String.raw`pattern=^[^@\s"']+@\w+ {2}\/\$$`,
    "short=x",
  ],
  ["an example on its line", "/** @example app @words.txt @args\n * Help. */", "Help.", "example=app @words.txt @args"],
  [
    "an example below",
    "/**\n * @example\n * ```sh\n * app a \\\n *   b\n * ```\n * @hidden\n */",
    "",
    "example=app a \\\n  b",
    "hidden",
  ],
]);

it("gives each tag's place in the file", () => {
  const text = "let a;\r\n/**\r\n * 📁 @default  a b \r\n */";
  const [{ nameRange, valueRange }] = parseDocComment(text, [8, text.length]).tags;
  expect([text.slice(...nameRange), text.slice(...valueRange)]).toEqual(["@default", "a b"]);
});

it("gives each comment to the declaration after it", async () => {
  const fields = String.raw`
    /** A heading. @default 0 */

    /** @default 1 */
    /** @short a */
    // A note.
    readonly one: number; /** @default 2 */ two: number;
    // Not a default
    /* Not a default */
    three?: number;
    /** @pattern ^\-[\w"'$]+@p{1}$ */
    odd?: string;`;
  const { value, codes } = await load(spec(fields).replaceAll("\n", "\r\n"));
  expect(value("")).toEqual({ one: 1, two: 2 });
  expect(value('-a 5 --odd=-"$@p')).toEqual({ one: 5, two: 2, odd: '-"$@p' });
  expect(codes("--odd x")).toEqual(["invalid-value"]);
});
