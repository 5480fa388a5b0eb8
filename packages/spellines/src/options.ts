import { defineCommand, fileListOptions, type OptionsOf, option } from "@pipewrench/core";
import { ENGINE_NAMES } from "./judge/engines/dictionaries.js";
import { MODES } from "./read/modes.js";
import { EXTRAS } from "./types.js";

export const spec = defineCommand({
  name: "spellines",
  summary: "print misspellings with their line and column",
  usage: ["[OPTION]... [FILE]..."],
  description: [
    "Print each misspelling as FILE:LINE:COLUMN: WORD, and end with status 1 if there is any. " +
      "A file's extension says which markup to skip. With no FILE, or for -, read standard input.",
    "A line that holds spellines:ignore, or follows one with spellines:ignore-next, is not reported.",
  ],
  options: {
    lang: option.repeated(
      option.text({ short: "d", value: "LANG", help: "the dictionary (default en_US); repeatable" }),
    ),
    personal: option.repeated(
      option.path({ short: "p", value: "FILE", help: "accept these words, one a line; repeatable" }),
    ),
    mode: option.choice({ value: "MODE", help: "text, html, xml, markdown, or aspell's: tex, nroff, email..." }, MODES),
    stdinName: option.path({ value: "NAME", help: "name standard input, which picks its mode" }),
    minLength: option.parsed({ value: "N", help: "skip words of fewer than N letters" }, option.wholeNumber(1)),
    also: option.repeated(
      option.parsed(
        { value: "LIST", help: "also check front-matter, code-comments or both", choices: EXTRAS },
        (list, flag) => list.split(",").map((extra) => option.oneOf(EXTRAS)(extra.trim(), flag)),
      ),
    ),
    ignore: option.repeated(
      option.parsed(
        { value: "REGEX", help: "drop findings that overlap a match; repeatable" },
        option.regularExpression,
      ),
    ),
    suggest: option.flag({ short: "s", help: "add up to five suggestions" }),
    showLine: option.flag({ help: "show the line, with the word marked" }),
    words: option.flag({ help: "print only the distinct words, sorted" }),
    format: option.choice({ short: "f", value: "NAME", help: "gnu (default), tsv, jsonl, github or sarif" }, [
      "gnu",
      "tsv",
      "jsonl",
      "github",
      "sarif",
    ]),
    engine: option.choice({ value: "NAME", help: "auto (default), aspell or builtin" }, ENGINE_NAMES),
    encoding: option.parsed({ value: "LABEL", help: "read this encoding" }, option.encodingLabel),
    ...fileListOptions,
  },
  exclusive: [
    ["words", "format"],
    ["words", "suggest"],
    ["words", "showLine"],
  ],
  operands: "file",
  statuses: { 1: "there are misspellings" },
  examples: [
    { run: "spellines -p words.txt README.md docs/*.md", does: "Check documents against a project's word list" },
    { run: "spellines --words docs/*.md > words.txt", does: "Start that list from what is there today" },
    { run: "git ls-files -z '*.md' | spellines -0 -f github", does: "Annotate a pull request" },
  ],
});

export type Options = OptionsOf<typeof spec>;
