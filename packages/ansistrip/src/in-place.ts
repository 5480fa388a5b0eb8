import { type Context, checkpoint, type Machine, toByteString } from "@pipewrench/core";
import { describeLoss, Replacement } from "@pipewrench/core/files";
import { createChecker, createMachine } from "./machine.js";
import type { StripOptions } from "./settings.js";
import { startsAsUtf16, TextJudge } from "./text-judge.js";

function isUtf16(file: Replacement): boolean {
  const [start] = file.chunks(Buffer.alloc(4));
  return start !== undefined && startsAsUtf16(start);
}

/** Feeds the file to the machine. If it is not text, stops and returns what it is. */
async function feedText(file: Replacement, machine: Machine, signal: AbortSignal): Promise<string | undefined> {
  const judge = new TextJudge();
  for (const chunk of file.chunks(machine.inputBuffer)) {
    judge.push(chunk);
    if (judge.notText) return judge.notText;
    machine.push(chunk);
    await checkpoint(signal);
  }
  judge.end();
  if (!judge.notText) machine.end();
  return judge.notText;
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
    const notText = await feedText(file, machine, signal);
    if (notText) return report.notice(name, `is ${notText}, and is left as it is`);
    const lost = file.commit();
    if (lost.length > 0) report.noticeOnce(name, describeLoss(lost));
  } finally {
    file.close();
  }
}
