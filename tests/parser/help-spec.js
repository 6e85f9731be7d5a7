const FILLER = Array.from(
  { length: 76 },
  (_, index) =>
    `/** Tunes part ${index} of the pipeline${", and is best left alone".repeat(index % 4)}. @group Tuning @integer @default ${index} */
     tune${index}: number;`,
);

/** A program of 100 options, with something of all that help can show. */
export const SHIP = `
enum Mode {
  /** Skips every check, which is only wise on a machine that nobody else depends on. */
  Fast = "fast",
  /**
   * Checks each file.
   *
   * This takes twice as long.
   * @alias careful
   */
  Safe = "safe",
  /** @deprecated Use safe. */
  Old = "old",
  /** @hidden */
  Unlisted = "unlisted",
}

/** Signs in with a key. */
interface ByKey {
  /** The key. @format file */
  keyFile: string;
}

/** Signs in with a password. */
interface ByPassword {
  /** Who signs in. */
  user: string;
  /** Their password. @secret */
  password: string;
}

/**
 * Ship a build to the servers of one region, and wait until each of them reports that it is healthy.
 *
 * The steps are:
 * - Upload the build, which may take several minutes if the link is slow or the build is large.
 * - Restart.
 *
 * @argParser ship
 * @version 1.0.0
 * @abbreviations
 * @example ship --region eu --key-file ~/.ssh/deploy --label team=web --limit cpu=2 --mode safe dist
 * @example ship --region us dist
 */
export interface Args {
  /** The folders to ship. @positional @required */
  folders: string[];
  /** Where it goes. @short r */
  region: "eu" | "us";
  /**
   * How to roll out.
   *
   * A rollout stops at the first server that fails. Then:
   * 1. The servers that were changed are put back as they were, the newest first.
   * 2. A report is written.
   * @short m @default safe
   */
  mode: Mode;
  /** Labels to add. @short l @example --label team=web --label "owner=the night shift" */
  label: Map<string, string>;
  /** Limits for each server. */
  limit: Map<"cpu" | "memory" | "open files", number>;
  /** Goes before each name. @default "" */
  prefix: string;
  /** Goes between names. @default " " */
  separator: string;
  /** Ends a line. @defaultFunction */
  ending: Choice<string>;
  /** A banner. @defaultFunction */
  banner: Choice<string>;
  /** Who is told. @defaultFunction */
  team: Choice<string>;
  /** The zone. */
  zone?: ${Array.from({ length: 30 }, (_, index) => `"zone-${index}"`).join(" | ")};
  /** How long to wait. @alias health-check-grace-period @alias grace @format duration @default 30s */
  healthCheckTimeout: number;
  /** Use colour. @default true */
  color: boolean;
  /** Say more. @short v */
  verbose: boolean;
  /** @deprecated Use --mode fast, which does the same and also skips the checksums. */
  quick: boolean;
  /** 出力先のフォルダーを指定します。存在しない場合は、自動的に作成されます。 @valueName 場所 @group 表示 */
  出力?: string;
  /** Celebrate 🎉 with the family 👨‍👩‍👧 and a flag 🇯🇵 when all is well ✅ and everyone is home 🏠 again. @group 表示 */
  party: boolean;
  /** 배포가 끝나면 알림을 보냅니다. 알림은 모든 팀원에게 전달됩니다. @group 표시 */
  notify: boolean;
  /** How to sign in. */
  login: ByKey | ByPassword;
  /**
   * The proxy that every request goes through, if the servers cannot be reached directly.
   *
   * It must speak HTTP.
   * @prefix proxy
   */
  proxy?: { /** Its name. */ host: string; /** Its port. @integer @default 8080 */ port: number };
  ${FILLER.join("\n")}
}

function defaultEnding() { return " "; }
function defaultBanner() { return "\\x1b[31mred\\n"; }
function defaultTeam() { return "運用 チーム 運用 チーム 運用 チーム 運用 チーム 運用 チーム"; }
`;
