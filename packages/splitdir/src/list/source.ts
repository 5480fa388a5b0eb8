/** What the ways of listing share. */
import { lstatSync, type Stats } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import { inspect, osPath } from "@pipewrench/core/files";
import { isByDate } from "../plan/by.js";
import type { Entries } from "../plan/entries.js";
import type { Run } from "../run.js";
import type { Settings } from "../settings.js";
import type { Destination } from "./destination.js";
import type { LinkWatch } from "./links.js";
import type { Placed } from "./placed.js";
import type { Spared } from "./spared.js";

/** Turns the path of an entry into the paths of its file. */
export interface Source {
  /** For messages: as the user would write it. */
  shown(path: ByteString): ByteString;
  absolute(path: ByteString): ByteString;
  /** Where the files all lie below one directory: that, and the way from there to a file. */
  readonly root?: ByteString;
  belowRoot?(path: ByteString): ByteString;
}

export interface ListingContext {
  readonly run: Run;
  readonly settings: Settings;
  readonly destination: Destination;
  readonly spared: Spared;
  readonly links: LinkWatch;
  readonly placed: Placed;
}

const needsSizes = ({ maxSize, sort }: Settings): boolean => maxSize !== undefined || sort === "size";
const needsTimes = ({ by, sort }: Settings): boolean => sort === "mtime" || isByDate(by);

export const needsStats = (settings: Settings): boolean => needsSizes(settings) || needsTimes(settings);

export const statsOf = (path: ByteString): Stats => lstatSync(osPath(path));

/** A double rounds the last nanoseconds of a year up into the next one. */
function exactTime(file: ByteString, { mtimeMs }: Stats): number {
  const exact = mtimeMs % 1000 === 0 ? inspect(file)?.mtimeNs : undefined;
  return exact !== undefined && exact < BigInt(mtimeMs) * 1_000_000n ? mtimeMs - 0.001 : mtimeMs;
}

/** Adds an entry, with what the options need to know of its file. */
export function addEntry(entries: Entries, path: ByteString, file: ByteString, stats: Stats, settings: Settings): void {
  if (needsTimes(settings)) entries.mtimes.push(settings.by ? exactTime(file, stats) : stats.mtimeMs);
  if (needsSizes(settings)) entries.sizes.push(stats.size);
  entries.paths.push(path);
}
