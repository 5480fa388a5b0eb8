import { type ByteString, fatalAbout, fromByteString } from "@pipewrench/core";
import { entriesOf } from "./disk/listing.js";
import { LOCK_NAME } from "./disk/lock.js";
import { type Series, SeriesFinder } from "./plan/series.js";
import type { Run } from "./run.js";

export interface Survey {
  readonly series: Series;
  /** The names of everything but directories, if they were asked for. */
  readonly files: ByteString[];
  /** How many directories are not of the series. */
  readonly otherDirectories: number;
}

/** Lists a directory that may hold millions of entries, showing progress meanwhile. */
export async function survey(
  run: Run,
  directory: ByteString,
  prefix: ByteString,
  keepsFiles: boolean,
): Promise<Survey> {
  const fresh = (): { finder: SeriesFinder; files: ByteString[]; otherDirectories: number; seen: number } => ({
    finder: new SeriesFinder(prefix),
    files: [],
    otherDirectories: 0,
    seen: 0,
  });
  let found = fresh();
  try {
    for (const entry of entriesOf(directory, () => (found = fresh()))) {
      const { name } = entry;
      const isDirectory = entry.isDirectory();
      if (!found.finder.see(name, isDirectory) && isDirectory && name !== LOCK_NAME) found.otherDirectories++;
      if (keepsFiles && !isDirectory) found.files.push(name);
      if (++found.seen % 1024 === 0 && run.needsBreath) await run.breathe("listing", found.seen);
    }
  } catch (error) {
    throw fatalAbout(fromByteString(directory), error);
  }
  return { series: found.finder.series, files: found.files, otherDirectories: found.otherDirectories };
}
