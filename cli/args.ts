/**
 * Tools for the specs of eslint-plugin-argspec.
 * @argParser eslint-plugin-argspec @parserFile ./parser.ts
 * @versionFrom PLUGIN.version @helpWhenEmpty
 */
export interface Args {
  action: Describe | Migrate;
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

/**
 * Print the spec of a program that uses commander, yargs, cac or util.parseArgs.
 *
 * This runs the program with --help, and stops it when it starts to parse.
 * @example eslint-plugin-argspec migrate bin/cli.js --output args.ts
 */
interface Migrate {
  command: "migrate";
  /** The script that starts the program. @positional @noLong */
  script: string;
  /** A new file to write, in place of printing. @short o @format file */
  output?: string;
}
