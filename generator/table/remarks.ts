import type { Command, Spec } from "../../reader/model.js";
import { argumentsOf } from "../../reader/walk.js";

const DIALECT_REMARKS = {
  camel: "Options may also be written as --optionName.",
  windows: "Options may also be written as /name:value, and /? prints help.",
  dotnet: "Options may also be written as --name:value.",
  powershell: "Options may also be written as -OptionName value.",
  posix: "Options end at the first positional argument.",
  directives:
    "Before any other word, [name] and [name:value] stand for options, [env:NAME=value] sets a variable, and [diagram] shows where each value comes from.",
};

/** A sentence on a command's config file, if help shows one. */
export function configRemarks({ body }: Command): string[] {
  const config = argumentsOf(body).find(({ sources, help }) => sources.configFile && !help.isHidden);
  if (!config) return [];
  const [files, order] = config.value.collection ? ["files", " The last one wins."] : ["file", ""];
  return [`Values that are not given are read from the config ${files} that ${config.label} names.${order}`];
}

/** Sentences on the ways of giving arguments that a spec has turned on. */
export function inputRemarks(spec: Spec): string[] {
  const link = `The first argument may be a link: ${spec.programName ?? "app"}://command/positional?name=value.`;
  return [
    spec.responseFiles ? "@path stands for the arguments in that file; write @@x for the word @x." : "",
    spec.abbreviations ? "Long options and commands may be abbreviated to a unique prefix." : "",
    ...spec.dialects.map((dialect) => (dialect === "url" ? link : DIALECT_REMARKS[dialect])),
  ].filter(Boolean);
}
