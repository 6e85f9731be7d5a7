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
  ["in a code block", "/**\n * ```\n * @short x\n * ```\n */", "\t@short x"],
  ["after a lone backtick", "/** A ` mark. @short x */", "A ` mark.", "short=x"],
]);

const framed = (...lines) => `/**\n${lines.map((line) => `   * ${line}`.trimEnd()).join("\n")}\n   */`;

cases("help that has a shape", [
  ["a fence", framed("Tree:", "```text", "a/", "", "  b  c", "```", "After."), "Tree:\n\ta/\n\t\n\t  b  c\nAfter."],
  ["a fence of tildes", framed("~~~", "@short x", "~~~"), "\t@short x"],
  ["a fence that never ends", framed("```", "a"), "``` a"],
  [
    "an indented block",
    framed("Run:", "", "    a  b", "", "      c", "", "End."),
    "Run:\n\n\t    a  b\n\t\n\t      c\n\nEnd.",
  ],
  ["one below the first line", "/** Run:\n *   a\n *   b\n */", "Run:\n\t  a\n\t  b"],
  ["a hanging line", framed("One", "    two."), "One two."],
  ["a wide margin", framed("  One.", "", "  Two."), "One.\n\nTwo."],
  ["tabs before the stars", "/**\n\t\t * One.\n\t\t *\n\t\t * Two.\n\t\t */", "One.\n\nTwo."],
  ["a table", framed("a | b", "--|--", "1 |  2", "End."), "\ta | b\n\t--|--\n\t1 |  2\nEnd."],
  ["a bar in a sentence", framed("a | b", "or c | d"), "a | b or c | d"],
  [
    "nested lists",
    framed("Modes:", "  - a", "    more", "    1. b", "       - c", "  - d"),
    "Modes:\n- a more\n  1. b\n     - c\n- d",
  ],
  ["line breaks", framed("One \\", "two", "- a\\", "  b", "", "C:\\"), "One\ntwo\n- a\n  b\n\nC:\\"],
  ["CR alone", "/**\r * One.\r *\r * Two.\r * @default a b\r */", "One.\n\nTwo.", "default=a b"],
  [
    "a titled example",
    framed("Help.", "@example Pack it", "```sh", "app a", "```", "@hidden"),
    "Help.",
    "example=# Pack it\napp a",
    "hidden",
  ],
  [
    "a caption",
    framed("@example <caption>Pack it</caption>", "", "```", "app a", "```"),
    "",
    "example=# Pack it\napp a",
  ],
  ["a caption with no fence", framed("@example <caption>Pack it</caption>", "app a"), "", "example=# Pack it\napp a"],
  [
    "words between fences",
    framed("@example Two", "```", "a", "```", "Then:", "```", "b", "```"),
    "",
    "example=# Two\na\n# Then:\nb",
  ],
]);

cases("a later tag in a sentence", [
  ["is text", "/** Install only from the @local scope. */", "Install only from the @local scope."],
  ["at its end", "/** Install from @local. @short l */", "Install from @local.", "short=l"],
  ["at the start of a wrapped line", framed("Install from the", "@local scope."), "Install from the @local scope."],
  ["with what would be its value", "/** Read the @renamedFrom list first. */", "Read the @renamedFrom list first."],
  ["misspelt", "/** Use the @locals scope. */", "Use the @locals scope."],
  ["in another tag's text", "/** @deprecated Use the @local scope. */", "", "deprecated=Use the @local scope."],
  ["but not after one", "/** Stay offline. @local */", "Stay offline.", "local"],
  [
    "nor after a phrase",
    "/** Where to write to @local @hiddenAlias old */",
    "Where to write to",
    "local",
    "hiddenAlias=old",
  ],
  ["nor on a line of its own", framed("Offline", "@local only here"), "Offline only here", "local"],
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
