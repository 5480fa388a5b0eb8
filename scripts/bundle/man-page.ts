import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { allOptions, argumentOf, type CommandSpec, helpLine } from "@pipewrench/core";
import { commands, FRONT_COMMAND, root, version } from "../project.js";
import { bold, example, italic, markdownToRoff, plain } from "./roff.js";

const docs = join(root, "docs");

/** A command's manual is its page, then any named NAME-TOPIC.md. The front command's has what holds for all. */
function pagesOf(name: string): string[] {
  const isTopic = (page: string): boolean => page.startsWith(`${name}-`) && !commands.includes(page.slice(0, -3));
  return [`${name}.md`, ...(name === FRONT_COMMAND ? ["conventions.md"] : readdirSync(docs).filter(isTopic).sort())];
}

function manualLines(name: string): string[] {
  function nameLink(target: string): string | undefined {
    const [page = ""] = target.split("#");
    const owner = commands.find((command) => pagesOf(command).includes(page));
    if (page === "" || owner === name) return undefined;
    if (owner) return `man ${owner}`;
    return page.includes("://") ? target : `docs/${page}`;
  }
  const markdown = pagesOf(name).map((page) => readFileSync(join(docs, page), "utf8"));
  // The page's own sections become parts of the description, so that none clashes with a standard one.
  return markdownToRoff(markdown.join("\n").replace(/^# .*/, ""), nameLink);
}

function optionLines(spec: CommandSpec): string[] {
  return allOptions(spec).flatMap((option, index, all) => {
    const heading = option.group && option.group !== all[index - 1]?.group ? [`.SS "${plain(option.group)}"`] : [];
    const names = [option.short && bold(`-${option.short}`), bold(`--${option.long}`)].filter(Boolean).join(", ");
    return [...heading, ".TP", `${names} ${italic(argumentOf(option))}`, plain(helpLine(option))];
  });
}

function statusLines(spec: CommandSpec): string[] {
  const statuses = {
    0: "done",
    2: "wrong usage, unreadable input, a limit passed, or work left undone",
    ...spec.statuses,
  };
  return Object.entries(statuses).flatMap(([status, meaning]) => [".TP", bold(status), plain(meaning)]);
}

/** The command's whole manual from docs/, with its usage and options from its option table. */
export function manPage(spec: CommandSpec): string {
  const others = commands.filter((name) => name !== spec.name);
  const sections = {
    NAME: [`${spec.name} \\- ${plain(spec.summary)}`],
    SYNOPSIS: [spec.usage.map((form) => `${bold(spec.name)} ${plain(form)}`).join("\n.br\n")],
    DESCRIPTION: manualLines(spec.name),
    OPTIONS: optionLines(spec),
    "EXIT STATUS": statusLines(spec),
    EXAMPLES: spec.examples.flatMap(({ run, does }) => [".PP", `${plain(does)}:`, ...example(run)]),
    "SEE ALSO": [
      others.map((name) => `${bold(name)}(1)`).join(", "),
      ".PP",
      `The other pages of the manual are in ${italic("$(npm root -g)/pipewrench/docs")}.`,
    ],
  };
  const body = Object.entries(sections).flatMap(([title, lines]) => [`.SH "${title}"`, ...lines]);
  return [`.TH ${spec.name.toUpperCase()} 1 "" "pipewrench ${version}"`, ".nh", ".ad l", ...body, ""].join("\n");
}
