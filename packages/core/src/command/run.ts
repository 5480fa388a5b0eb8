import { type Palette, palette, usesColor } from "../colour.js";
import { ClosedPipe, causeOf, Interrupted, isExpected, UsageError } from "../errors.js";
import { STDOUT } from "../io/descriptors.js";
import { Output } from "../io/output.js";
import { completionScript } from "../options/completion.js";
import { helpText } from "../options/help.js";
import { type CommandLine, parseCommandLine } from "../options/parse.js";
import type { CommandSpec } from "../options/spec.js";
import type { OptionTable } from "../options/table.js";
import { commandWords, environment, terminalSize } from "./host.js";
import { EXIT, Reporter } from "./reporter.js";

/** Set by the bundler from the root manifest. */
declare const PIPEWRENCH_VERSION: string;

/** What a command works with. */
export interface Context<Options = unknown> {
  readonly options: Options;
  readonly operands: readonly Buffer[];
  /** Whether `--` ended the options. */
  readonly sawDashes: boolean;
  readonly out: Output;
  /** For standard output. */
  readonly colors: Palette;
  readonly report: Reporter;
}

/** A status, or a signal to die of: only that makes a shell break off its loop or script after Ctrl-C. */
type Ending = number | NodeJS.Signals;

/** Returns a status only where it is not the reporter's. */
export type Main<Options> = (context: Context<Options>) => Promise<number | undefined> | Promise<void>;

export async function printHelp(spec: CommandSpec, { out, colors }: Context): Promise<void> {
  out.print(await helpText(spec, colors, out.isTerminal ? terminalSize("stdout").columns : 80));
}

/** Runs a command from its arguments to its exit. Nothing else decides the status or ends the process. */
export function runCommand<Table extends OptionTable>(
  spec: CommandSpec<Table>,
  main: Main<CommandLine<Table>["options"]>,
): void {
  const out = new Output(STDOUT, "standard output");
  const report = new Reporter(spec.name);
  report.beforeMessage = () => out.isTerminal && out.flush();
  out.beforeWrite = () => report.progress.isShown && out.isTerminal && report.progress.clear();

  async function work(): Promise<number> {
    const line = parseCommandLine(spec, commandWords());
    const { color, help, version, completion } = line.options;
    report.colorMode = color;
    let colors: Palette | undefined;
    const context: Context<typeof line.options> = {
      ...line,
      out,
      report,
      get colors(): Palette {
        colors ??= palette(usesColor(color, out.isTerminal, environment()));
        return colors;
      },
    };
    try {
      if (help) await printHelp(spec, context);
      else if (version) out.print(`${spec.name} (pipewrench) ${PIPEWRENCH_VERSION}\n`);
      else if (completion) out.print(completionScript(spec, completion));
      else return (await main(context)) ?? report.status;
      return EXIT.done;
    } finally {
      out.flush();
    }
  }

  function exit(ending: Ending): never {
    report.progress.clear();
    if (typeof ending === "string") process.removeAllListeners(ending).kill(process.pid, ending);
    process.exit(typeof ending === "string" ? EXIT.trouble : ending);
  }

  function fail(error: unknown): never {
    if (error instanceof ClosedPipe) exit(EXIT.closedPipe);
    if (error instanceof Interrupted) exit(error.signal);
    report.beforeMessage = undefined;
    if (isExpected(error)) report.error(undefined, error);
    else if (environment().PIPEWRENCH_DEBUG && error instanceof Error) report.line(error.stack ?? error.message);
    else report.error("internal error", `${causeOf(error)}; please report it, with PIPEWRENCH_DEBUG=1 set`);
    if (error instanceof UsageError) report.line(`Try '${spec.name} --help'.`);
    exit(EXIT.trouble);
  }

  // Node's own statuses for these, 1 and 0, would pass for answers.
  process.on("uncaughtException", fail);
  process.on("beforeExit", () => fail(new Error("the work stopped before its end")));
  work().then(exit, fail);
}
