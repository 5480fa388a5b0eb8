import { lstatSync } from "node:fs";
import { type ByteString, explainListed, FatalError, fromByteString, printable, ToolError } from "@pipewrench/core";
import { Destination, requireDirectory } from "./destination.js";
import { attempt, realPath } from "./disk/files.js";
import { Filler, type Source } from "./filler.js";
import { asPrefix, baseName, osPath } from "./paths.js";
import { type Files, sortFiles } from "./plan/order.js";
import { type Series, SeriesFinder } from "./plan/series.js";
import { Run } from "./run.js";
import { checkSplitOptions, pathOf, type SeriesSettings, seriesSettings } from "./settings.js";
import { survey } from "./survey.js";
import type { SplitOptions, Summary } from "./types.js";

const noFiles = (): Files => ({ paths: [], sizes: [], mtimes: [] });

interface Job {
  readonly run: Run;
  readonly destination: Destination;
  readonly settings: SeriesSettings;
  readonly options: SplitOptions;
  /** The manifest's real path. It must not be moved while it is written. */
  readonly manifest: ByteString | undefined;
}

function inDestination(into: ByteString, options: SplitOptions, work: (job: Job) => Promise<void>): Promise<Summary> {
  checkSplitOptions(options);
  const settings = seriesSettings(options);
  return Run.perform(options, (run) =>
    Destination.use(run, into, (destination) => {
      run.recordIn(settings.manifest);
      let manifest: ByteString | undefined;
      attempt(() => (manifest = settings.manifest && realPath(settings.manifest)));
      return work({ run, destination, settings, options, manifest });
    }),
  );
}

async function withFiller(job: Job, known: Series | undefined, work: (filler: Filler) => Promise<void>): Promise<void> {
  const { run, destination, settings, options } = job;
  const look = async (): Promise<Series> =>
    destination.realPath
      ? (await survey(run, destination.path, settings.prefix, false)).series
      : new SeriesFinder(settings.prefix).series;
  const filler = new Filler(run, destination, known ?? (await look()), options);
  try {
    await work(filler);
  } finally {
    filler.finish();
  }
}

/** Adds a file with what the options need to know of it. Returns false for a directory. */
function addWithStats(files: Files, prefix: ByteString, path: ByteString, { sort, maxSize }: SplitOptions): boolean {
  const stats = lstatSync(osPath(prefix + path));
  if (stats.isDirectory()) return false;
  files.paths.push(path);
  if (maxSize || sort === "size") files.sizes.push(stats.size);
  if (sort === "mtime") files.mtimes.push(stats.mtimeMs);
  return true;
}

async function chooseFromDirectory(job: Job, names: ByteString[], prefix: ByteString, filler: Filler): Promise<Files> {
  const { run, settings, options, manifest } = job;
  const { stayed } = run.summary;
  const needsStats = options.maxSize || options.sort === "size" || options.sort === "mtime";
  const manifestName = manifest && baseName(manifest);
  const files = noFiles();
  for (let index = 0; index < names.length; index++) {
    const name = names[index] ?? "";
    if (index % 256 === 0 && run.needsBreath) await run.breathe(needsStats ? "listing" : "sorting", index);
    if (name === manifestName && run.absolute(prefix + name) === manifest) continue;
    if (!options.all && name.startsWith(".")) stayed.dotFiles++;
    else if (!settings.matches(name)) stayed.unmatched++;
    else if (filler.leftovers.settle(prefix, name)) continue;
    else if (!needsStats) files.paths.push(name);
    else run.reporting(prefix + name, () => addWithStats(files, prefix, name, options));
  }
  return files;
}

export function splitDirectory(directory: ByteString, options: SplitOptions): Promise<Summary> {
  const realDirectory = requireDirectory(directory);
  return inDestination(
    options.into === undefined ? directory : pathOf(options.into, "--into"),
    options,
    async (job) => {
      const { run, destination, settings } = job;
      if (destination.contains(asPrefix(realDirectory), settings.prefix)) {
        throw new FatalError(
          `${printable(fromByteString(directory))}: lies in the series itself; use another --prefix`,
        );
      }
      const isDestination = destination.realPath === realDirectory;
      const source: Source = {
        prefix: asPrefix(directory),
        isDestination,
        hasDistinctNames: isDestination || !destination.ignoresCase,
      };
      const found = await survey(run, directory, settings.prefix, true);
      run.summary.stayed.directories = found.otherDirectories + (isDestination ? 0 : found.series.directories.length);
      await withFiller(job, isDestination ? found.series : undefined, async (filler) => {
        const files = await chooseFromDirectory(job, found.files.splice(0), source.prefix, filler);
        await run.breathe("sorting", files.paths.length);
        await filler.fillAll(sortFiles(files, options.sort ?? "name", false), source);
      });
    },
  );
}

/** A list may name directories, and files that are in place already: `find` sees those that we have just moved. */
function chooseListed(job: Job, path: ByteString, files: Files, filler: Filler): void {
  const { run, destination, settings, options, manifest } = job;
  try {
    if (path === "") throw new ToolError("the list has an empty name");
    const absolute = run.absolute(path);
    if (absolute === manifest || destination.contains(absolute, settings.prefix)) return;
    if (!settings.matches(baseName(path))) run.summary.stayed.unmatched++;
    else if (filler.leftovers.settle("", path)) return;
    else if (!addWithStats(files, "", path, options)) run.summary.stayed.directories++;
  } catch (error) {
    run.problem(path, explainListed(fromByteString(path), error));
  }
}

export function splitListed(
  batches: AsyncIterable<readonly ByteString[]>,
  into: ByteString,
  options: SplitOptions,
): Promise<Summary> {
  const { parts, keepTogether, sort = "none" } = options;
  const needsWholeList = parts || keepTogether || sort !== "none";
  // Others may write to the destination while we wait for the list, so no name is ever known to be free.
  const source: Source = { prefix: "", hasDistinctNames: false, isDestination: false };
  return inDestination(into, options, (job) =>
    withFiller(job, undefined, async (filler) => {
      const held = noFiles();
      for await (const paths of batches) {
        const files = needsWholeList ? held : noFiles();
        for (const path of paths) chooseListed(job, path, files, filler);
        if (!needsWholeList) await filler.fill(files, source);
        if (job.run.needsBreath)
          await (needsWholeList ? job.run.breathe("listing", held.paths.length) : job.run.breathe());
      }
      if (needsWholeList) await filler.fillAll(sortFiles(held, sort, true), source);
    }),
  );
}
