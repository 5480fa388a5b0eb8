import {
  byteOrderMark,
  type Context,
  checkpoint,
  type Machine,
  SNIFFED_BYTES,
  sniff,
  toByteString,
} from "@pipewrench/core";
import { describeLoss, Replacement } from "@pipewrench/core/files";
import { createChecker, createMachine } from "./machine.js";
import type { StripOptions } from "./settings.js";

/** A shorter end of a file is too little to judge by. */
const FEWEST_JUDGED_BYTES = 256;

/** Why stripping would destroy a file that has this chunk, if it would. */
function whyNotText(chunk: Buffer, isFirst: boolean): string | undefined {
  // Not only the start is judged, because a script or a run of NULs may come before binary data.
  for (let at = 0; at < chunk.length; at += SNIFFED_BYTES) {
    const isStart = isFirst && at === 0;
    if (!isStart && chunk.length - at < FEWEST_JUDGED_BYTES) break;
    const content = sniff(chunk.subarray(at));
    if (content.kind === "compressed") return `is compressed with ${content.compression.name}`;
    if (content.kind === "binary") return `is ${content.what}`;
    if (content.kind === "utf-16" && isStart) return "is UTF-16 without a byte-order mark";
  }
  return undefined;
}

function isUtf16(file: Replacement): boolean {
  const [start] = file.chunks(Buffer.alloc(4));
  const mark = start && byteOrderMark(start);
  return typeof mark === "object" && mark.encoding !== "utf-8";
}

/** Feeds the whole file to the machine. If it is not text, stops and returns why. */
async function feedText(file: Replacement, machine: Machine, signal: AbortSignal): Promise<string | undefined> {
  // Without its mark, a later part of UTF-16 would pass for binary.
  const judgesStartOnly = isUtf16(file);
  let isFirst = true;
  for (const chunk of file.chunks(machine.inputBuffer)) {
    let problem: string | undefined;
    if (!judgesStartOnly) problem = whyNotText(chunk, isFirst);
    else if (isFirst) problem = whyNotText(chunk.subarray(0, SNIFFED_BYTES), true);
    if (problem) return problem;
    isFirst = false;
    machine.push(chunk);
    if (machine.done) break;
    await checkpoint(signal);
  }
  machine.end();
  return undefined;
}

/** Stripping turns UTF-16 into UTF-8, which alone is no reason to rewrite a file. */
async function isCleanUtf16(file: Replacement, settings: StripOptions, signal: AbortSignal): Promise<boolean> {
  if (settings.render || settings.screen || !isUtf16(file)) return false;
  let isClean = true;
  // --links changes a file that has links, even if they are kept.
  const keep = (settings.keep ?? []).filter((kind) => kind !== "links" || !settings.links);
  const checker = createChecker(keep, () => (isClean = false), settings.unescape);
  return (await feedText(file, checker, signal)) === undefined && isClean;
}

export async function rewriteInPlace(
  { report }: Context,
  name: Buffer,
  settings: StripOptions,
  signal: AbortSignal,
): Promise<void> {
  const file = new Replacement(toByteString(name));
  try {
    if (await isCleanUtf16(file, settings, signal)) return;
    const machine = createMachine(file, settings, (warning) => report.notice(name, warning));
    const problem = await feedText(file, machine, signal);
    if (problem) return report.notice(name, `${problem}, and is left as it is`);
    const lost = file.commit();
    if (lost.length > 0) report.noticeOnce(name, describeLoss(lost));
  } finally {
    file.close();
  }
}
