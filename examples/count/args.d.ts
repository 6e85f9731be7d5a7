import type { Choice } from "eslint-plugin-argspec/types";

export { defaultTop } from "./defaults.js";

/**
 * Show the commonest words in some files.
 * @argParser count
 * @parserFile ./parser.js
 */
export interface Args {
  /** The files to read. @positional @required @format file @mustExist */
  files: string[];
  /** How many words to show. @short n @integer @minimum 1 @defaultFunction */
  top: Choice<number>;
  /** Count `Word` and `word` as one. @short i */
  ignoreCase: boolean;
}
