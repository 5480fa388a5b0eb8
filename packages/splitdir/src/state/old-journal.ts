/** Before the log, a killed run left a journal: four files of JSON lines. This reads them as the log that they amount to. */
import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import { asPrefix, parentOf } from "@pipewrench/core/files";
import type { Line } from "../disk/manifest-format.js";
import { realPath } from "../disk/real-paths.js";
import { UNNUMBERED, unnumbered } from "../plan/names.js";
import { readOwned, type Written } from "./log.js";

const PARTS = ["steps", "units", "folders", "links"] as const;

interface Entry {
  steps: Pick<Line, "method" | "from" | "to">;
  /** `first` is where a unit's first file went. `source` is the tree's root, and empty for a list. */
  units: Record<"source" | "unit" | "directory" | "first", ByteString> & { number: number };
  /** A folder to remove once it is empty. One that was empty already waits for its `replica`. */
  folders: { folder: ByteString; replica?: ByteString };
  links: { inode: string; copy: ByteString };
}

export const isJournalPart = (name: ByteString): boolean => PARTS.some((part) => part === name);

function read<Part extends keyof Entry>(lockPath: ByteString, part: Part): { entries: Entry[Part][]; uid: number } {
  const { text = "", uid = 0 } = readOwned(bytes`${lockPath}/${asByteString(part)}`) ?? {};
  const entries = text.split("\n").flatMap((line): Entry[Part][] => {
    try {
      return line.startsWith("{") ? [JSON.parse(line)] : [];
    } catch {
      // The kill has torn it.
      return [];
    }
  });
  return { entries, uid };
}

function originOf({ source, unit, directory, first, number }: Entry["units"], destination: ByteString): ByteString {
  const renamed = first.slice(asPrefix(destination).length + directory.length + 1);
  const name = number === UNNUMBERED ? renamed : unnumbered(renamed, unit.endsWith("/")).name;
  return bytes`${source || asPrefix(realPath(parentOf(unit)))}${name}`;
}

export function readJournal(lockPath: ByteString): Written[] {
  const destination = parentOf(lockPath);
  function asLines<Part extends keyof Entry>(
    part: Part,
    convert: (entry: Entry[Part]) => Pick<Line, "from" | "to">,
  ): Written {
    const { entries, uid } = read(lockPath, part);
    return { lines: entries.map((entry) => ({ method: "move", destination, ...convert(entry) })), uid };
  }
  return [
    asLines("folders", ({ folder, replica = folder }) => ({ from: asPrefix(folder), to: asPrefix(replica) })),
    asLines("units", (unit) => ({ from: originOf(unit, destination), to: unit.first })),
    asLines("steps", (step) => step),
  ];
}

/** Where the copies of files with several hard links went. */
export const linksInJournal = (lockPath: ByteString): Entry["links"][] => read(lockPath, "links").entries;
