/** Notices for splits that do what the options say, but perhaps not what their user meant. */
import { type ByteString, bytes, formatCount, fromByteString, quoted } from "@pipewrench/core";
import { baseName, parentOf } from "@pipewrench/core/files";
import { shown } from "../disk/real-paths.js";
import type { ListingContext, Source } from "../list/source.js";
import { type Entries, NO_NAME, pathAt } from "../plan/entries.js";
import type { Grouping } from "../plan/groups.js";
import { stemOf } from "../plan/names.js";
import type { RatioLayout } from "../plan/ratio.js";
import { duesOf } from "../plan/shares.js";
import { type Count, countsByFolder } from "../plan/strata.js";
import type { Run } from "../run.js";

/** More files of one type than anything has sidecars, masks or translations. */
const MANY_OF_A_TYPE = 10;
/** A number by itself, unlike those in `mp4` and `part2`, or a word after a space. */
const COUNTER_OR_WORD = /(?<![a-z\d])\d+|(?<= )\S+/gi;

/** Whether a group is like `frame.0001.png` and `frame.0002.png`, rather than like `film.en.srt` and `film.fr.srt`. */
function areSeparate(paths: readonly ByteString[]): boolean {
  const marks = new Map<string, string>();
  const counts = new Map<string, number>();
  return paths.some((path) => {
    const [, ...parts] = baseName(path).slice(1).split(".");
    const type = parts.pop() ?? "";
    const [kind, mark] = [`${parentOf(path)}/${type}`, parts.join(".").match(COUNTER_OR_WORD)?.join()];
    const other = marks.get(kind) ?? mark;
    if (mark !== undefined) marks.set(kind, mark);
    counts.set(type, (counts.get(type) ?? 0) + 1);
    return (mark !== undefined && other !== mark) || counts.get(type) === MANY_OF_A_TYPE;
  });
}

/** Names the first group that the first-dot rule has made of separate files. `entries` are gathered. */
export function noticeFalseGroup(run: Run, source: Source, entries: Entries, grouping: Grouping): void {
  for (let start = 0, end = 0; start < entries.paths.length; start = end) {
    end = grouping.groupEnd(entries, start);
    const first = pathAt(entries, start);
    if (end === start + 1 || grouping.keyOf(first)?.endsWith("/")) continue;
    const paths = entries.paths.slice(start, end);
    if (!areSeparate(paths)) continue;
    const hasOneName = paths.every((path) => baseName(path) === baseName(first));
    const remedy = hasOneName ? "leave it out if they are separate" : "--group-by '.*\\.' goes by the last dot instead";
    const group = `one group of the ${formatCount(paths.length)} files whose names start with ${quoted(fromByteString(stemOf(first)))}`;
    run.notice(source.shown(first), `--keep-together makes ${group}; ${remedy}`);
    return;
  }
}

/** Gives at most one notice, once the groups are placed. */
export function noticeUnevenSets({ run, destination }: ListingContext, source: Source, layout: RatioLayout): void {
  const { shares, grouping, stratifies } = layout.rules;
  const groups = (count: number): string =>
    `${formatCount(count)} ${grouping.hasGroups ? "group" : "file"}${count === 1 ? "" : "s"}`;
  const pathOf = (set: number): ByteString => bytes`${destination.shownPrefix}${shares[set]?.name ?? NO_NAME}`;
  const folders = [...countsByFolder(layout.strata.values())];

  for (const [folder, { total, before }] of stratifies ? folders : [[NO_NAME, layout.all] as const]) {
    const dues = duesOf(total, shares);
    const set = dues.findIndex(
      (due, index) => (before[index] ?? 0) > (stratifies && due > 0 ? due + 1 : Math.ceil(due)),
    );
    if (set < 0) continue;
    const holding = `holds ${formatCount(before[set] ?? 0)} of ${groups(total)} already, where its share is ${formatCount(Math.round(dues[set] ?? 0))}`;
    run.notice(
      bytes`${pathOf(set)}${folder && bytes`/${folder.slice(0, -1)}`}`,
      `${holding}; no file changes its set, so start afresh for this ratio`,
    );
    return;
  }
  if (run.summary.moved === 0) return;

  const empty = shares.findIndex(({ weight }, set) => weight > 0 && layout.all.held[set] === 0);
  if (empty >= 0) {
    const total = layout.all.held.reduce((sum, count) => sum + count);
    run.notice(pathOf(empty), `stays empty: with only ${groups(total)}, its share of --ratio comes to none`);
    return;
  }

  const missedBy = ({ total, held }: Count): number =>
    duesOf(total, shares).findIndex((due, set) => due >= 1 && held[set] === 0);
  const [first, ...others] =
    stratifies || folders.length < 2 ? [] : folders.filter(([, count]) => missedBy(count) >= 0);
  if (!first) return;
  const [folder, count] = first;
  const more = others.length > 0 ? `, and ${formatCount(others.length + 1)} folders in all miss a set` : "";
  run.notice(
    source.shown(folder),
    `none of its ${groups(count.total)} is in ${shown(pathOf(missedBy(count)))}${more}; --stratify shares each folder in the ratio`,
  );
}
