import { accept, defineCommand, fileListOptions, type OptionsOf, option, quoted, UsageError } from "@pipewrench/core";
import { BY_CHOICES } from "./plan/by.js";
import { ORDERS } from "./plan/order.js";
import { parseRatio, type Share, sharesOf } from "./plan/ratio.js";
import { MOST_DIGITS } from "./plan/series.js";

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
const FOR_SPLITTING = ["files", "parts", "maxSize", "keepTogether", "keepFolders", "sort", "seed", "into", ...LISTS];

export const spec = defineCommand({
  name: "splitdir",
  summary: "split a directory's files into smaller directories",
  usage: ["[OPTION]... DIR", "[OPTION]... -0 --into DEST", "[OPTION]... --flatten DIR", "[OPTION]... --undo FILE"],
  description: [
    "Move the files in DIR into DIR/dir_0001, DIR/dir_0002 and so on, and print each directory with its count.",
    "Nothing is overwritten or lost. If a run is cut short, run the same command again.",
  ],
  options: {
    files: option.parsed({ short: "n", value: "N", help: "files per directory (default 1000)" }, option.wholeNumber(1)),
    parts: option.parsed({ value: "K", help: "make K directories with equal numbers of files" }, option.wholeNumber(1)),
    maxSize: option.parsed({ value: "SIZE", help: "bytes per directory, such as 700M or 4GiB" }, byteCount),
    ratio: { ...ratio, accept: acceptRatio },
    by: option.choice({ value: "KEY", help: "name directories by year, month, day or hash" }, BY_CHOICES),
    recursive: option.flag({ short: "r", help: "take the whole tree; files keep their paths" }),
    keepFolders: option.flag({ help: "with -r, keep each folder of DIR whole" }),
    keepTogether: option.flag({ help: "keep names that agree up to the first dot together" }),
    sort: option.choice({ value: "ORDER", help: "name (default), natural, mtime, size, shuffle or none" }, ORDERS),
    seed: option.parsed({ value: "N", help: "choose the order of --sort shuffle (default 0)" }, option.wholeNumber(0)),
    prefix: option.bytes({ value: "TEXT", help: "start the directories' names with this (default dir_)" }),
    digits: option.parsed({ value: "N", help: "digits in their numbers" }, option.wholeNumber(1, MOST_DIGITS)),
    into: option.path({ value: "DEST", help: "put the directories here; it is made if missing" }, "directory"),
    copy: option.flag({ help: "copy the files instead of moving them" }),
    link: option.flag({ help: "make hard links instead" }),
    symlink: option.flag({ help: "make symbolic links instead" }),
    all: option.flag({ short: "a", help: "take dot files too" }),
    glob: option.repeated(option.text({ value: "PATTERN", help: "take only matching names" })),
    renameClashes: option.flag({ help: "if a.txt is taken, use a~2.txt" }),
    dryRun: option.flag({ help: "print FROM and TO for each file, and change nothing" }),
    verbose: option.flag({ short: "v", help: "print FROM and TO while moving" }),
    zero: option.flag({ short: "z", help: "end each field with NUL" }),
    flatten: option.flag({ help: "move the numbered directories' files back into DIR" }),
    manifest: option.path({ value: "FILE", help: "record each move in FILE before making it" }),
    undo: option.path({ value: "FILE", help: "reverse everything in that manifest" }),
    ...fileListOptions,
  },
  exclusive: [
    ["copy", "link", "symlink", "flatten", "undo"],
    ["ratio", "by", "flatten", "undo"],
    ...FOR_A_SERIES.map((key) => [key, "ratio", "by"]),
    ...FOR_SPLITTING.map((key) => [key, "flatten", "undo"]),
    ...["manifest", "glob", "prefix", "recursive"].map((key) => [key, "undo"]),
    ...LISTS.map((key) => [key, "recursive"]),
  ],
  operands: "directory",
  examples: [
    { run: "splitdir -n 500 --dry-run photos", does: "See where each file would go" },
    { run: "splitdir --by month --keep-together --manifest moves photos", does: "Sort photos into months" },
    { run: "splitdir --undo moves", does: "Take that back" },
    { run: "splitdir -r --link --sort shuffle --ratio train=8,test=2 --into sets data", does: "Make a training set" },
    { run: "find . -name '*.eml' -print0 | splitdir -0 --into sorted", does: "Gather files from anywhere" },
  ],
});

export type Options = OptionsOf<typeof spec>;
