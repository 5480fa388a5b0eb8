import { defineCommand, fileListOptions, type OptionsOf, option, quoted, UsageError } from "@pipewrench/core";
import { ORDERS } from "./plan/order.js";
import { MOST_DIGITS } from "./plan/series.js";

/** As in coreutils: `K` and `KiB` are 1,024, and `KB` is 1,000. */
function byteCount(text: string, flag: string): number {
  const [, amount, unit = "", suffix = ""] = /^(\d+(?:\.\d+)?)(?:([KMGTP])(iB|B)?|B)?$/i.exec(text) ?? [];
  const power = unit === "" ? 0 : "KMGTP".indexOf(unit.toUpperCase()) + 1;
  const bytes = Math.floor(Number(amount) * (suffix.length === 1 ? 1000 : 1024) ** power);
  if (Number.isSafeInteger(bytes) && bytes >= 1) return bytes;
  throw new UsageError(`${flag} needs a size such as 5000, 700M, 4GiB or 4.7GB, not ${quoted(text)}`);
}

const ONLY_FOR_SPLITTING = ["files", "parts", "maxSize", "keepTogether", "sort", "into", "null", "files0From"];

export const spec = defineCommand({
  name: "splitdir",
  summary: "move files into numbered directories",
  usage: ["[OPTION]... DIR", "[OPTION]... -0 --into DEST", "[OPTION]... --flatten DIR", "[OPTION]... --undo FILE"],
  description: [
    "Move the files directly in DIR into DIR/dir_0001, DIR/dir_0002 and so on, and print each directory with its count.",
    "Nothing is overwritten or lost. If a run is cut short, run the same command again.",
  ],
  options: {
    files: option.parsed({ short: "n", value: "N", help: "files a directory (default 1000)" }, option.wholeNumber(1)),
    parts: option.parsed({ value: "K", help: "make K directories of equal counts" }, option.wholeNumber(1)),
    maxSize: option.parsed({ value: "SIZE", help: "bytes a directory, such as 700M or 4GiB" }, byteCount),
    keepTogether: option.flag({ help: "keep names that agree up to the first dot together" }),
    sort: option.choice({ value: "ORDER", help: "name (default), natural, mtime, size or none" }, ORDERS),
    prefix: option.bytes({ value: "TEXT", help: "start the directories' names with this (default dir_)" }),
    digits: option.parsed({ value: "N", help: "digits in their numbers" }, option.wholeNumber(1, MOST_DIGITS)),
    into: option.path({ value: "DEST", help: "put the directories here; it is made if missing" }, "directory"),
    all: option.flag({ short: "a", help: "move dot files too" }),
    glob: option.repeated(option.text({ value: "PATTERN", help: "move only matching names" })),
    renameClashes: option.flag({ help: "move a clashing a.txt as a~2.txt" }),
    dryRun: option.flag({ help: "print FROM and TO for each file, and change nothing" }),
    verbose: option.flag({ short: "v", help: "print FROM and TO while moving" }),
    zero: option.flag({ short: "z", help: "end each field with NUL" }),
    flatten: option.flag({ help: "the inverse: move the series' files back into DIR" }),
    manifest: option.path({ value: "FILE", help: "append each move to FILE before making it" }),
    undo: option.path({ value: "FILE", help: "put back every file in that manifest" }),
    ...fileListOptions,
  },
  exclusive: [
    ...ONLY_FOR_SPLITTING.map((key) => [key, "flatten", "undo"]),
    ...["manifest", "glob", "prefix"].map((key) => [key, "undo"]),
  ],
  operands: "directory",
  examples: [
    { run: "splitdir -n 500 --dry-run photos", does: "See where each file would go" },
    { run: "splitdir --max-size 4G --keep-together --manifest moves photos", does: "Fill 4 GiB directories" },
    { run: "splitdir --undo moves", does: "Take that back" },
    { run: "find . -name '*.eml' -print0 | splitdir -0 --into sorted", does: "Gather files from a whole tree" },
  ],
});

export type Options = OptionsOf<typeof spec>;
