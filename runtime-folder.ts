/** The helpers' sources. The build copies them beside the bundle, so this holds there too. */
export const RUNTIME_FOLDER = new URL("./runtime/", import.meta.url);
