import { accept, defineCommand, fileListOptions, type OptionsOf, option, quoted, UsageError } from "@pipewrench/core";
import { BY_CHOICES } from "./plan/by.js";
import { ORDERS } from "./plan/order.js";
import { MOST_DIGITS } from "./plan/series.js";
import { parseRatio, type Share, sharesOf } from "./plan/shares.js";

/** As in coreutils: `K` and `KiB` are 1,024, and `KB` is 1,000. */
function byteCount(text: string, flag: string): number {
  const [, amount, unit = "", suffix = ""] = /^(\d+(?:\.\d+)?)(?:([KMGTP])(iB|B)?|B)?$/i.exec(text) ?? [];
  const power = unit === "" ? 0 : "KMGTP".indexOf(unit.toUpperCase()) + 1;
  const bytes = Math.floor(Number(amount) * (suffix.length === 1 ? 1000 : 1024) ** power);
  if (Number.isSafeInteger(bytes) && bytes >= 1) return bytes;
  throw new UsageError(`${flag} needs a size such as 5000, 700M, 4GiB or 4.7GB, not ${quoted(text)}`);
}

const ratio = option.parsed(
  { value: "SHARES", help: "make named directories, as in train=80,val=10,test=10" },
  parseRatio,
);

/** The library also takes an object, such as `{ train: 80, test: 20 }`. */
function acceptRatio(value: unknown, key: string): Share[] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return ratio.accept(value, key);
  const weight = accept.when((one) => typeof one === "number", "a number");
  return sharesOf(
    Object.entries(value).map(([name, one]) => [name, weight(one, `${key}.${name}`)]),
    key,
  );
}

const LISTS = Object.keys(fileListOptions);
const FOR_A_SERIES = ["files", "parts", "maxSize", "digits", "prefix"];
const FOR_SPLITTING = [
  "files",
  "parts",
  "maxSize",
  "keepTogether",
  "groupBy",
  "keepFolders",
  "sort",
  "seed",
  "into",
  ...LISTS,
];

export const spec = defineCommand({
  name: "splitdir",
  summary: "split a directory's files into smaller directories",
  usage: ["[OPTION]... DIR", "[OPTION]... -0 --into DEST", "[OPTION]... --flatten DIR", "[OPTION]... --undo FILE"],
  description: [
    "Move the files in DIR into DIR/dir_0001, DIR/dir_0002 and so on, and print each directory with its count.",
    "Nothing is overwritten or lost. If a run is cut short, run the same command again.",
  ],
  options: {
    ...option.group("Which files", {
      recursive: option.flag({ short: "r", help: "take the whole tree; files keep their paths" }),
      all: option.flag({ short: "a", help: "take dot files and dot folders too" }),
      glob: option.repeated(option.text({ value: "PATTERN", help: "take only names that match PATTERN" })),
      ...fileListOptions,
    }),
    ...option.group("Which directories", {
      files: option.parsed(
        { short: "n", value: "N", help: "files per directory (default 1000)" },
        option.wholeNumber(1),
      ),
      maxSize: option.parsed({ value: "SIZE", help: "bytes per directory, such as 700M or 4GiB" }, byteCount),
      parts: option.parsed(
        { value: "K", help: "make K directories with equal numbers of files" },
        option.wholeNumber(1),
      ),
      prefix: option.bytes({ value: "TEXT", help: "start directory names with TEXT (default dir_)" }),
      digits: option.parsed(
        { value: "N", help: "pad directory numbers to N digits" },
        option.wholeNumber(1, MOST_DIGITS),
      ),
      ratio: { ...ratio, accept: acceptRatio },
      stratify: option.flag({ help: "with --ratio, share each folder in that ratio" }),
      by: option.choice({ value: "KEY", help: "name directories by KEY" }, BY_CHOICES),
      into: option.path({ value: "DEST", help: "put the directories in DEST, made if missing" }, "directory"),
    }),
    ...option.group("Order and groups", {
      sort: option.choice({ value: "ORDER", help: "order of the files", default: "name" }, ORDERS),
      seed: option.parsed(
        { value: "N", help: "choose the order of --sort shuffle (default 0)" },
        option.wholeNumber(0),
      ),
      keepTogether: option.flag({ help: "keep names that agree up to the first dot together" }),
      groupBy: option.pattern({ value: "REGEX", help: "keep names whose matches of REGEX agree together" }),
      keepFolders: option.flag({ help: "with -r, keep each folder of DIR whole" }),
      renameClashes: option.flag({ help: "if a.txt is taken, use a~2.txt" }),
    }),
    ...option.group("What is done", {
      copy: option.flag({ help: "copy the files instead of moving them" }),
      link: option.flag({ help: "make hard links instead of moving" }),
      symlink: option.flag({ help: "make symbolic links instead of moving" }),
      dryRun: option.flag({ help: "print each old and new path, and change nothing" }),
      verbose: option.flag({ short: "v", help: "print each old and new path while moving" }),
      zero: option.flag({ short: "z", help: "end each field of the output with NUL" }),
      manifest: option.path({ value: "FILE", help: "record each move in FILE before making it" }),
      undo: option.path({ value: "FILE", help: "reverse everything that the manifest FILE records" }),
      flatten: option.flag({ help: "move the numbered directories' files back into DIR" }),
    }),
  },
  needs: {
    keepFolders: { oneOf: ["recursive"], message: "--keep-folders needs -r and a DIR" },
    seed: { oneOf: ["sort=shuffle"], message: "--seed needs --sort shuffle" },
    stratify: { oneOf: ["ratio"] },
  },
  exclusive: [
    ["copy", "link", "symlink", "flatten", "undo"],
    ["ratio", "by", "flatten", "undo"],
    ...FOR_A_SERIES.map((key) => [key, "ratio", "by"]),
    ...FOR_SPLITTING.map((key) => [key, "flatten", "undo"]),
    ...["manifest", "glob", "prefix", "recursive"].map((key) => [key, "undo"]),
    ...LISTS.map((key) => [key, "recursive"]),
    ["keepTogether", "groupBy"],
    // A list's files lose their folders, and a folder that is kept whole can't be shared.
    ...[...LISTS, "keepFolders"].map((key) => [key, "stratify"]),
  ],
  operands: "directory",
  examples: [
    { run: "splitdir -n 500 --dry-run photos", does: "See where each file would go" },
    { run: "splitdir --by month --keep-together --manifest moves photos", does: "Sort photos into months" },
    { run: "splitdir --undo moves", does: "Take that back" },
    {
      run: "splitdir -r --sort shuffle --ratio train=8,test=2 --stratify data",
      does: "Make a training set",
    },
    { run: "find . -name '*.eml' -print0 | splitdir -0 --into sorted", does: "Gather files from anywhere" },
  ],
});

export type Options = OptionsOf<typeof spec>;
