/** A split, through its three stages: list the files, plan their places, transfer them. */
import { type ByteString, bytes, FatalError, fatalAbout, fromByteString, UsageError } from "@pipewrench/core";
import { asPrefix } from "@pipewrench/core/files";
import { type Listing, type Reader, readDirectory } from "../disk/directory.js";
import { about, requireDirectory, shown } from "../disk/real-paths.js";
import { WAITING_NAME } from "../disk/reserved.js";
import { Destination, type Survey } from "../list/destination.js";
import { GivenFiles } from "../list/given.js";
import { LinkWatch } from "../list/links.js";
import { Placed } from "../list/placed.js";
import { Spared } from "../list/spared.js";
import { Tree } from "../list/tree.js";
import { noEntries } from "../plan/entries.js";
import { Run } from "../run.js";
import type { Settings } from "../settings.js";
import { NO_LINKS_ACROSS } from "../transfer/direct-round.js";
import { makeDirectories, removeIfEmpty } from "../transfer/folders.js";
import { Transfer } from "../transfer/transfer.js";
import { endWaiting, makeWay } from "../transfer/waiting.js";
import type { Summary } from "../types.js";
import { Arranger, type Job } from "./arranger.js";
import { namingOf } from "./layouts.js";

/** HeldLocks the destination for `work`. If it was made for nothing, it is removed again. */
export function inDestination(
  into: ByteString,
  settings: Settings,
  directory: ByteString | undefined,
  work: (job: Job) => Promise<void>,
): Promise<Summary> {
  return Run.perform(settings, async (run) => {
    const made = run.isDry ? [] : about(into, () => makeDirectories(into));
    try {
      await Transfer.use(run, async (transfer) => {
        const destination = new Destination(into, namingOf(settings), transfer.locks.leftovers);
        await transfer.locks.take(destination.path, into, settings.flatten);
        await transfer.recordIn(settings.manifest);
        const spared = new Spared([into, directory, settings.manifest]);
        spared.add(transfer.locks.leftovers);
        const links = new LinkWatch();
        try {
          const placed = new Placed({ run, settings, destination }, transfer.locks);
          await work({ run, settings, transfer, destination, spared, links, placed });
        } finally {
          if (settings.method !== "symlink") links.report(run, settings.method !== "move");
        }
      });
    } finally {
      for (const path of made) removeIfEmpty(path);
    }
  });
}

/** Runs a reader of a directory that the job can't do without. */
export async function readWhole<Result>(run: Run, directory: ByteString, reader: Reader<Result>): Promise<Result> {
  try {
    return await run.read(reader);
  } catch (error) {
    throw error === run.signal?.reason ? error : fatalAbout(fromByteString(directory), error);
  }
}

async function surveyOf({ run, transfer, destination }: Job, into: ByteString, listing?: Listing): Promise<Survey> {
  const survey = await readWhole(run, into, destination.survey(listing));
  // One that is a mount point has had a lock of its own to make copies in.
  for (const name of survey.directories) await transfer.locks.clearUp(bytes`${destination.prefix}${name}`);
  return survey;
}

/** A ratio needs all its directories, so a file or link that has one's name and won't move is found out first. */
function refuseObstacles({ settings, destination }: Job, obstacles: readonly ByteString[]): void {
  const [first] = settings.ratio ? obstacles : [];
  if (first)
    throw new FatalError(
      `${shown(bytes`${destination.shownPrefix}${first}`)}: is not a directory, but --ratio names it`,
    );
}

export function splitDirectory(directory: ByteString, settings: Settings): Promise<Summary> {
  const real = requireDirectory(directory);
  const into = settings.into ?? directory;
  return inDestination(into, settings, directory, async (job) => {
    const { run, transfer, destination } = job;
    if (destination.holds(asPrefix(real))) {
      const remedy = settings.ratio || settings.by ? "--into" : "--prefix";
      throw new FatalError(`${shown(directory)}: lies in the series itself; use another ${remedy}`);
    }
    if (settings.link && transfer.locks.deviceOf(real) !== transfer.locks.deviceOf(destination.path))
      throw new FatalError(`${shown(into)}: ${NO_LINKS_ACROSS}`);
    const tree = new Tree(job, directory, real);
    if (settings.recursive) transfer.locks.removeEmptiedBelow(tree.root);
    const top = await readWhole(run, directory, readDirectory(real));
    const survey = await surveyOf(job, into, tree.isDestination ? top : undefined);
    const entries = await tree.list(top);
    const mayWait = tree.isDestination && settings.method === "move" && Boolean(settings.ratio ?? settings.by);
    const inTheWay =
      mayWait && survey.obstacles.length > 0
        ? entries.paths.filter((path) => destination.isOurs(path) && !tree.waiting.has(path))
        : [];
    refuseObstacles(
      job,
      survey.obstacles.filter((name) => !inTheWay.includes(name)),
    );
    for (const name of await makeWay(inTheWay, destination.path, transfer)) tree.waiting.add(name);
    const obstacles = survey.obstacles.filter((name) => !(inTheWay.includes(name) && tree.waiting.has(name)));
    await Arranger.use(job, tree, { ...survey, obstacles }, (arranger) => arranger.placeAll(entries));
    if (mayWait && (tree.waiting.size > 0 || top.directories.includes(WAITING_NAME)))
      await endWaiting(destination.path, transfer, run);
  });
}

export function splitListed(batches: AsyncIterable<readonly ByteString[]>, settings: Settings): Promise<Summary> {
  const { into, parts, ratio, keepTogether, groupBy, sort = "none", method } = settings;
  if (into === undefined) throw new UsageError("a list needs --into DEST");
  const needsWholeList = parts || ratio || keepTogether || groupBy || sort !== "none" || method !== "move";
  return inDestination(into, { ...settings, sort }, undefined, async (job) => {
    const { run } = job;
    const given = new GivenFiles(job);
    const survey = await surveyOf(job, into);
    refuseObstacles(job, survey.obstacles);
    await Arranger.use(job, given, survey, async (arranger) => {
      const held = noEntries();
      for await (const paths of batches) {
        const entries = needsWholeList ? held : noEntries();
        for (const path of paths) given.choose(path, entries);
        if (!needsWholeList) await arranger.placeNext(entries);
        if (run.isDueToYield) await (needsWholeList ? run.yield("listing", held.paths.length) : run.yield("moving"));
      }
      if (needsWholeList) await arranger.placeAll(held);
    });
  });
}
