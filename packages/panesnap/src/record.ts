import { type CaptureOptions, isGone, type Pane, type PaneSnapshot, pause, showsDeadPane } from "@pipewrench/tmux";

interface Timing {
  /** In milliseconds. */
  readonly interval?: number | undefined;
  readonly duration?: number | undefined;
}

async function snapshotUnlessGone(pane: Pane, options: CaptureOptions): Promise<PaneSnapshot | undefined> {
  try {
    return await pane.snapshot(options);
  } catch (error) {
    if (isGone(error)) return undefined;
    throw error;
  }
}

/** A snapshot of each pane at once, and another whenever its lines differ, until the time is up or all have ended. */
export async function* changes(
  panes: readonly Pane[],
  options: CaptureOptions,
  timing: Timing,
): AsyncGenerator<PaneSnapshot> {
  const { interval = 100, duration = Infinity } = timing;
  const deadline = performance.now() + duration;
  const lastTexts = new Map<Pane, string | undefined>(panes.map((pane) => [pane, undefined]));
  for (;;) {
    for (const [pane, lastText] of lastTexts) {
      const snapshot = await snapshotUnlessGone(pane, options);
      if (snapshot && snapshot.text !== lastText) yield snapshot;
      if (snapshot && !showsDeadPane(snapshot)) lastTexts.set(pane, snapshot.text);
      else lastTexts.delete(pane);
    }
    const left = deadline - performance.now();
    if (lastTexts.size === 0 || left <= 0) return;
    await pause(Math.min(interval, left));
  }
}
