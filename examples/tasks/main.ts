import { runArgs } from "./parser.js";

await runArgs({ services: { print: console.log } });
