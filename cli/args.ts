/**
 * Tools for the specs of eslint-plugin-argspec.
 * @argParser eslint-plugin-argspec @parserFile ./parser.ts
 * @versionFrom PLUGIN.version @helpWhenEmpty
 */
export interface Args {
  action: Describe;
}

/**
 * Print a spec as JSON, without running its file.
 *
 * Save the output when you release, and name it in `@compatibleWith`: the rule no-breaking-change then
 * reports each edit that would break a command line.
 * @example eslint-plugin-argspec describe src/cli.ts --output src/cli.v1.json
 */
interface Describe {
  command: "describe";
  /**
   * The file with the spec. If it has several, add the type's name, as in cli.ts#Args.
   * @positional @noLong
   */
  file: string;
  /** The file to write, in place of printing. It is left alone if anything fails. @short o @format file */
  output?: string;
}
