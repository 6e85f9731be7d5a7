/**
 * Build some files.
 * @argParser build
 */
export interface Args {
  /** Where the output goes. @short o */
  out: string;
  /** Jobs to run at once. @short j @integer @default 1 */
  jobs: number;
  /** Attempts after a failure. @integer */
  retries?: number;
  /** Say more. @short v */
  verbose: boolean;
  /** Overwrite files. @short f */
  force: boolean;
  /** What to log. @default info */
  level: "debug" | "info" | "warn";
  /** A label for the build. */
  tag: string[];
  /** The files to build. @positional */
  files: string[];
}
