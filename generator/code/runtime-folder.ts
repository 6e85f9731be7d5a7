import { existsSync } from "node:fs";

const BESIDE_BUNDLE = new URL("./runtime/", import.meta.url);

/** The helpers' sources: the copy that the build puts beside the bundle, or else the repository's own. */
export const RUNTIME_FOLDER = existsSync(BESIDE_BUNDLE) ? BESIDE_BUNDLE : new URL("../../runtime/", import.meta.url);
