import { defineCommand, encodingLabel, fileListOptions, type OptionsOf, option, UsageError } from "@pipewrench/core";
import { MODES } from "./read/modes.js";
import { ENGINE_NAMES, EXTRAS, type Extra } from "./types.js";

const FORMATS = ["gnu", "tsv", "jsonl", "github", "sarif"] as const;

const extras = (list: string, flag: string): Extra[] =>
  list.split(",").map((extra) => option.oneOf(EXTRAS)(extra.trim(), flag));

function glob(text: string, flag: string): string {
  if (/^[./]*$/.test(text)) throw new UsageError(`${flag} needs a name or a glob, such as vendor or '*.svg'`);
  return text;
}

export const spec = defineCommand({
  name: "spellines",
  summary: "print misspellings with their line and column",
  usage: ["[OPTION]... [FILE|DIRECTORY]..."],
  description: [
    "Print each misspelling as FILE:LINE:COLUMN: WORD. A file's extension says which markup to skip. " +
      "In a DIRECTORY, skip hidden files and what git ignores. With no FILE, or for -, read standard input.",
    "In a file, spellines:ignore skips its line, spellines:off skips up to spellines:on, " +
      "and spellines:words accepts the words after it.",
  ],
  options: {
    ...option.group("Typos", {
      typos: option.flag({ help: "report only likely typos, with corrections" }),
      fix: option.flag({ help: "with --typos, make the corrections that are sure" }),
      dryRun: option.flag({ short: "n", help: "with --fix, print a patch and change nothing" }),
    }),
    ...option.group("What is checked", {
      mode: option.choice({ value: "MODE", help: "read every file in this format" }, MODES),
      stdinName: option.path({ value: "NAME", help: "name standard input, which picks its format" }),
      encoding: option.parsed({ value: "LABEL", help: "read files in this encoding" }, encodingLabel),
      also: option.repeated(option.parsed({ value: "LIST", help: "also check these parts", choices: EXTRAS }, extras)),
      exclude: option.repeated(option.parsed({ value: "GLOB", help: "skip matching files; repeatable" }, glob)),
      changed: option.text({ value: "REVISION", help: "report only lines changed since a git revision" }),
    }),
    ...option.group("Accepting words", {
      personal: option.repeated(
        option.path({ short: "p", value: "FILE", help: "accept these words, one per line; repeatable" }),
      ),
      lang: option.repeated(
        option.text({ short: "d", value: "LANG", help: "use this dictionary (default en_US); repeatable" }),
      ),
      engine: option.choice({ value: "NAME", help: "the dictionary check's engine", default: "auto" }, ENGINE_NAMES),
      tech: option.flag({ help: "accept computing words, acronyms and code names" }),
      ignore: option.repeated(
        option.pattern({ value: "REGEX", help: "drop findings that overlap a match; repeatable" }),
      ),
      minLength: option.parsed({ value: "N", help: "skip words of fewer than N letters" }, option.wholeNumber(1)),
    }),
    ...option.group("Output", {
      format: option.withDefault(
        option.choice({ short: "f", value: "NAME", help: "print findings as" }, FORMATS),
        "gnu",
      ),
      json: option.flag({ help: "the same as --format jsonl" }),
      words: option.flag({ help: "print only the distinct words, sorted" }),
      suggest: option.flag({ short: "s", help: "add up to five suggestions to each word" }),
      showLine: option.flag({ help: "show each word marked in its line" }),
    }),
    ...fileListOptions,
  },
  exclusive: [
    ["words", "format", "json", "dryRun"],
    ["words", "suggest"],
    ["words", "showLine", "json"],
  ],
  needs: {
    fix: { oneOf: ["typos"], message: "--fix needs --typos, because a dictionary's suggestions are never sure" },
    dryRun: { oneOf: ["fix"] },
    showLine: { oneOf: ["format=gnu"] },
  },
  operands: "file",
  statuses: { 1: "there are misspellings" },
  examples: [
    { run: "spellines --typos .", does: "Find the typos in a project, with no word list" },
    { run: "spellines --tech -p words.txt docs", does: "Check documents against a dictionary and a word list" },
    { run: "spellines --typos --changed main -f github .", does: "Annotate a pull request" },
  ],
});

export type Options = OptionsOf<typeof spec>;
