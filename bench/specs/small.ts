/**
 * Build files.
 * @argParser build
 */
export interface Args {
  /** Output folder. @short o */
  out: string;
  /** Parallel jobs. @short j @integer @default 1 */
  jobs: number;
  /** Extra tries. @integer @default 0 */
  retries: number;
  /** Say more. @short v */
  verbose: boolean;
  /** Overwrite. @short f */
  force: boolean;
  /** Log level. */
  level?: "debug" | "info" | "warn";
  /** A label. */
  tag: string[];
  /** Inputs. @positional */
  files: string[];
}
