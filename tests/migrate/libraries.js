// Each library builds a plan into a real program. `read` gives its definition, and `parse` its outcome for a line.
import { parseArgs } from "node:util";
import { cac as cac7 } from "cac";
import { cac as cac6 } from "cac6";
import * as commander14 from "commander";
import * as commander15 from "commander15";
import commander7 from "commander7";
import yargs18 from "yargs";
import yargs16 from "yargs16/yargs";
import yargs17 from "yargs17/yargs";
import { readCac } from "../../migrate/readers/cac.js";
import { readCommander } from "../../migrate/readers/commander.js";
import { readParseArgs } from "../../migrate/readers/parse-args.js";
import { readYargs } from "../../migrate/readers/yargs/commands.js";
import { watch } from "../../migrate/readers/yargs/instance.js";

const nameOf = (positional) => /\w+/.exec(positional)[0];
const flagsOf = ({ short, long, kind }) => {
  const value = { flag: "", negated: "", count: "", bare: " [value]", variadic: " <value...>" }[kind] ?? " <value>";
  return `${short ? `-${short}, ` : ""}--${kind === "negated" ? "no-" : ""}${long}${value}`;
};
const byName = (positionals, values) =>
  Object.fromEntries(positionals.map((each, index) => [nameOf(each), values[index]]));

function commander({ Command, Option }) {
  const refinements = {
    preset: (option) => option.default("d"),
    required: (option) => option.makeOptionMandatory(),
    number: (option) => option.argParser(Number),
    choice: (option) => option.choices(["a", "b"]),
    list: (option) => option.argParser((value, earlier) => [...earlier, value]).default([]),
    count: (option) => option.argParser((_, count) => count + 1).default(0),
  };
  function declare(command, plan, path, done) {
    command
      .description(plan.help)
      .exitOverride()
      .configureOutput({ writeOut() {}, writeErr() {} });
    for (const each of plan.options) {
      const option = new Option(flagsOf(each), each.help).hideHelp(each.isHidden);
      command.addOption(refinements[each.kind]?.(option) ?? option);
    }
    for (const each of plan.commands)
      declare(
        command.command(each.name, { isDefault: each.isDefault }).aliases(each.aliases),
        each,
        [...path, each.name],
        done,
      );
    if (plan.commands.length > 0) return command;
    if (plan.positionals.length > 0) command.arguments(plan.positionals.join(" "));
    return command.action((...values) => {
      const options = (inner) => (inner ? { ...options(inner.parent), ...inner.opts() } : {});
      const args = path.length === 0 && plan.positionals.length === 0 ? command.args : undefined;
      done({ path, ...options(command), ...byName(plan.positionals, values), args });
    });
  }
  return {
    kinds: ["flag", "negated", "text", "bare", "variadic", ...Object.keys(refinements)],
    depth: 2,
    read: (plan) => readCommander(declare(new Command("demo"), plan, [])),
    parse(plan, words) {
      let value;
      try {
        declare(new Command("demo"), plan, [], (result) => (value = result)).parse(words, { from: "user" });
        return value;
      } catch (error) {
        if (!error.code?.startsWith("commander.")) throw error;
        return error.exitCode === 0 ? "help" : "error";
      }
    },
  };
}

function cac(create) {
  const settings = { preset: { default: "d" }, number: { default: 3 } };
  function build(plan, done) {
    const cli = create("demo");
    const declare = (owner, options) =>
      options.forEach((each) => owner.option(flagsOf(each), each.help, { ...settings[each.kind] }));
    const isFlat = plan.commands.length === 0;
    if (!isFlat) declare(cli, plan.options);
    for (const each of isFlat ? [{ ...plan, aliases: [] }] : plan.commands) {
      const places = each.positionals.map((place) => place.replace(/(\w+)\.\.\./, "...$1"));
      const command = cli.command([each.name ?? [], ...places].flat().join(" "), each.help);
      for (const alias of [...each.aliases, ...(each.isDefault ? ["!"] : [])]) command.alias(alias);
      declare(command, each.options);
      command.action((...values) =>
        done([each.name ?? []].flat(), [...plan.options, ...each.options], byName(each.positionals, values)),
      );
    }
    return cli;
  }
  return {
    kinds: ["flag", "negated", "text", "bare", ...Object.keys(settings)],
    depth: 1,
    read: (plan) => readCac(build(plan)),
    parse(plan, words) {
      let value;
      const result = (path, options, rest) => ({
        path,
        ...Object.fromEntries(options.map(({ key }) => [key, cli.options[key]])),
        ...rest,
      });
      const cli = build(plan, (...parts) => (value = result(...parts)));
      try {
        cli.parse(["node", "demo", ...words]);
        return value ?? result([], plan.options, { args: [...cli.args] });
      } catch (error) {
        if (error.name !== "CACError") throw error;
        return "error";
      }
    },
  };
}

function yargs(create) {
  const settings = {
    flag: { type: "boolean" },
    negated: { type: "boolean", default: true },
    text: { type: "string" },
    bare: {},
    preset: { type: "string", default: "d" },
    required: { type: "string", demandOption: true },
    number: { type: "number" },
    choice: { choices: ["a", "b"] },
    list: { type: "string", array: true, nargs: 1 },
    variadic: { type: "string", array: true },
    count: { type: "count" },
  };
  function declare(instance, plan, path, above, done) {
    const options = [...above, ...plan.options];
    for (const { long, short, kind, help, isHidden } of plan.options)
      instance.option(long, { ...settings[kind], ...(short && { alias: short }), describe: help, hidden: isHidden });
    for (const each of plan.commands) {
      const places = each.positionals.map((place) => place.replace("...", ".."));
      const words = [[each.name, ...places].join(" "), ...each.aliases, ...(each.isDefault ? ["$0"] : [])];
      const builder = (inner) => declare(inner, each, [...path, each.name], options, done);
      instance.command(words, each.help || "Do it", builder, (argv) =>
        done([...path, each.name], [...options, ...each.options], each.positionals, argv, each.commands.length > 0),
      );
    }
    return plan.commands.length > 0 && !plan.commands[0].isDefault ? instance.demandCommand() : instance;
  }
  function build(instance, plan, done) {
    const places = plan.positionals.map((place) => place.replace("...", ".."));
    if (places.length > 0)
      instance.command(["$0", ...places].join(" "), "", {}, (argv) => done([], plan.options, plan.positionals, argv));
    return declare(instance.strict(plan.isStrict).version(false), plan, [], [], done);
  }
  return {
    kinds: Object.keys(settings),
    depth: 2,
    read(plan) {
      const watched = watch(create([]));
      build(watched.instance, plan);
      return readYargs(watched, () => create([]));
    },
    parse(plan, words) {
      let value, outcome;
      const result = (path, options, positionals, argv, takesWords) => ({
        path,
        _: takesWords ? argv._.slice(path.length) : [],
        ...Object.fromEntries(
          [...options.map(({ key }) => key), ...positionals.map(nameOf)].map((key) => [key, argv[key]]),
        ),
      });
      build(create([]), plan, (...parts) => (value ??= result(...parts))).parse(words, (error, argv, output) => {
        outcome = error ? "error" : output ? "help" : (value ?? result([], plan.options, [], argv, true));
      });
      return outcome;
    },
  };
}

function utilConfig({ options, positionals }) {
  const settings = { flag: { type: "boolean" }, preset: { default: "d" }, list: { multiple: true } };
  const entries = options.map(({ long, short, kind }) => [
    long,
    { type: "string", ...settings[kind], ...(short && { short }) },
  ]);
  return { options: Object.fromEntries(entries), allowPositionals: positionals.length > 0 };
}

const util = {
  kinds: ["flag", "text", "preset", "list"],
  depth: 0,
  read: (plan) => readParseArgs(utilConfig(plan)),
  parse(plan, args) {
    try {
      const { values, positionals } = parseArgs({ ...utilConfig(plan), args });
      return { path: [], ...values, positionals };
    } catch (error) {
      if (!error.code?.startsWith("ERR_PARSE_ARGS")) throw error;
      return "error";
    }
  },
};

export const LIBRARIES = {
  "commander 7": commander(commander7),
  "commander 14": commander(commander14),
  "commander 15": commander(commander15),
  "cac 6": cac(cac6),
  "cac 7": cac(cac7),
  "yargs 16": yargs(yargs16),
  "yargs 17": yargs(yargs17),
  "yargs 18": yargs(yargs18),
  "util.parseArgs": util,
};
