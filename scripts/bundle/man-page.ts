import { allOptions, type CommandSpec } from "@pipewrench/core";
import { commands, version } from "../project.js";

/** roff would typeset these, and a pasted example would then not run. */
const GLYPHS: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

function roff(text: string): string {
  return text.replace(/[\\\-'`^~]/g, (character) => GLYPHS[character] ?? character).replace(/^\./, "\\&.");
}

const bold = (text: string): string => `\\fB${roff(text)}\\fR`;
const italic = (text: string): string => `\\fI${roff(text)}\\fR`;

function optionLines(spec: CommandSpec): string[] {
  return allOptions(spec).flatMap(({ short, long, value, operand, help }) => {
    const names = [short && bold(`-${short}`), bold(`--${long}`)].filter(Boolean).join(", ");
    const label = [names, value && italic(value), operand && `[${italic(operand)}]`].filter(Boolean).join(" ");
    return [".TP", label, roff(help)];
  });
}

function statusLines(spec: CommandSpec): string[] {
  const statuses = {
    0: "done",
    2: "wrong usage, unreadable input, a limit passed, or work left undone",
    ...spec.statuses,
  };
  return Object.entries(statuses).flatMap(([status, meaning]) => [".TP", bold(status), roff(meaning)]);
}

export function manPage(spec: CommandSpec): string {
  const others = commands.filter((name) => name !== spec.name);
  const sections = {
    NAME: [`${spec.name} \\- ${roff(spec.summary)}`],
    SYNOPSIS: [spec.usage.map((form) => `${bold(spec.name)} ${roff(form)}`).join("\n.br\n")],
    DESCRIPTION: [spec.description.map(roff).join("\n.PP\n")],
    OPTIONS: optionLines(spec),
    "EXIT STATUS": statusLines(spec),
    EXAMPLES: spec.examples.flatMap(({ run, does }) => [
      ".PP",
      `${roff(does)}:`,
      ".RS",
      ".nf",
      roff(run),
      ".fi",
      ".RE",
    ]),
    "SEE ALSO": [
      others.map((name) => `${bold(name)}(1)`).join(", "),
      ".PP",
      `The full manual is ${italic(`docs/${spec.name}.md`)} in the source of pipewrench.`,
    ],
  };
  const body = Object.entries(sections).flatMap(([title, lines]) => [`.SH "${title}"`, ...lines]);
  return [`.TH ${spec.name.toUpperCase()} 1 "" "pipewrench ${version}"`, ".nh", ".ad l", ...body, ""].join("\n");
}
