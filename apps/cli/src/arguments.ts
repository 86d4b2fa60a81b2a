// The command line.
import { existsSync } from "node:fs";
import type { Given } from "@pun-lang/node";
import { Command, InvalidArgumentError, Option } from "commander";
import { buildCommand } from "./commands/build.js";
import { checkCommand } from "./commands/check.js";
import { fmtCommand } from "./commands/fmt.js";
import { evalCommand, typesCommand } from "./commands/inspect.js";
import { lspCommand } from "./commands/lsp.js";
import { replCommand } from "./commands/repl.js";
import { sampleCommand } from "./commands/sample.js";

declare const VERSION: string;

function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^-?\d[\d_]*$/.test(text) ? Number(text.replaceAll("_", "")) : Number.NaN;
    if (value >= least && value <= most) return value;
    // The bounds of safe integers are named only to one who has passed them.
    const bounded = most < Number.MAX_SAFE_INTEGER || Math.abs(value) > Number.MAX_SAFE_INTEGER;
    const range = bounded ? ` from ${least} to ${most}` : least >= 0 ? `, ${least} or more` : "";
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  const most = Number(text) > Number.MAX_VALUE ? `, and at most ${Number.MAX_VALUE}` : "";
  throw new InvalidArgumentError(`It must be a number of seconds above 0${most}.`);
}

function shard(text: string): { index: number; count: number } {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N with I from 1 to N, such as 2/4.");
}

function input(text: string, earlier: readonly Given[] = []): Given[] {
  const [, property, parameter, value] = /^([^.=\s]+)\.([^.=\s]+)\s*=(.*)$/s.exec(text) ?? [];
  if (value === undefined)
    throw new InvalidArgumentError("It must be PROPERTY.PARAMETER=VALUE, such as small.n=3.");
  return [...earlier, { property: property.normalize("NFC"), parameter: parameter.normalize("NFC"), value }];
}

const seedOption = (): Option =>
  new Option("--seed <n>", "repeat a run (default: random)").argParser(wholeNumber(Number.MIN_SAFE_INTEGER));

function define(): Command {
  const pun = new Command("pun")
    .description("A small typed functional language with property-based testing built in.")
    .version(VERSION)
    .exitOverride()
    .addHelpText("after", "\nAlso: pun --check FILE [NAME], pun --types FILE, and pun [FILE] for the REPL.");

  pun
    .command("check")
    .description("check every property in the files and folders")
    .argument("[path...]", "files and folders (default: .)")
    .option(
      "--only <name>",
      "check this property only; may be repeated",
      (name: string, names: string[] = []) => [...names, name],
    )
    .option("--input <property.parameter=value>", "try this input first; repeat it for each parameter", input)
    .option("--tests <n>", "accepted inputs per property (default: 10000)", wholeNumber(1))
    .option(
      "--time <seconds>",
      "stop each property after this long; without --tests, go on until then",
      seconds,
    )
    .addOption(seedOption())
    .addOption(
      new Option("--strategy <name>", "how to find inputs").choices(["auto", "terms"]).default("auto"),
    )
    .addOption(
      new Option("--reporter <name>", "what to print").choices(["pretty", "json", "junit"]).default("pretty"),
    )
    .option("--stats", "show what was tested")
    .option("--jobs <n>", "threads to use (default: the cores, if the run is long)", wholeNumber(1, 256))
    .option("--shard <i/n>", "check only this share of the properties", shard)
    .option("--watch", "check again when a file or one of its imports changes")
    .option(
      "--corpus",
      "start from the inputs that earlier runs kept in .pun/, and keep this run's (or set PUN_CORPUS=1)",
    )
    .option("--no-store", "neither read nor write the failures remembered in .pun/")
    .action(checkCommand);

  pun
    .command("types")
    .description("print the type of each definition and property parameter")
    .argument("<file>")
    .action(typesCommand);

  pun
    .command("eval")
    .description("print the value of a term")
    .argument("[file]", "whose definitions the term may use")
    .requiredOption("-e, --expression <term>", "the term")
    .action(evalCommand);

  pun
    .command("repl")
    .description("evaluate terms and declarations as you enter them")
    .argument("[file]", "to load first")
    .action(replCommand);

  pun
    .command("sample")
    .description("print inputs of a type, one a line")
    .argument("[file]", "whose types and definitions to use")
    .requiredOption("--type <type>", "the type of the inputs")
    .option("--where <predicate>", "a function that each input must meet: a name, or any term")
    .option("--count <n>", "how many to print", wholeNumber(0), 10)
    .addOption(seedOption())
    .option("--json", "print JSON instead of pun source")
    .addOption(
      new Option("--native", "print JSON in the native mapping").implies({ json: true }).conflicts("terms"),
    )
    .addOption(new Option("--terms", "print unevaluated terms instead of values").conflicts("where"))
    .action(sampleCommand);

  pun
    .command("build")
    .description("write an ES module and its declarations, for use from TypeScript")
    .argument("<file>")
    .option("-o, --out <module>", "ends in .js or .mjs (default: the file's name with .mjs)")
    .option("--native", "use plain numbers, undefined for Nothing, and strings for bare constructors")
    .action(buildCommand);

  pun
    .command("fmt")
    .description("format files in place")
    .argument("[path...]", "files and folders (default: .)")
    .option("--check", "change nothing, and fail if a file is not formatted")
    .action(fmtCommand);

  pun
    .command("lsp")
    .description("serve an editor on standard input and output")
    .option("--stdio", "accepted for clients that pass it")
    .option("--clientProcessId <pid>", "exit when this process has gone", wholeNumber(1, 2 ** 31 - 1))
    .action(lspCommand);

  return pun;
}

/** Turns the Haskell implementation's spellings into commands. */
function respell(args: readonly string[], commands: readonly string[]): readonly string[] {
  const [first, file, name] = args;
  if (first === undefined) return ["repl"];
  if (first === "--types") return ["types", ...args.slice(1)];
  if (first === "--check") {
    const named = name !== undefined && !file.startsWith("-") && !name.startsWith("-");
    return named ? ["check", file, "--only", ...args.slice(2)] : ["check", ...args.slice(1)];
  }
  const isFile =
    !first.startsWith("-") && !commands.includes(first) && (/[./\\]/.test(first) || existsSync(first));
  return isFile ? ["repl", ...args] : args;
}

export async function run(args: readonly string[]): Promise<void> {
  const pun = define();
  await pun.parseAsync(respell(args, ["help", ...pun.commands.map((command) => command.name())]), {
    from: "user",
  });
}
