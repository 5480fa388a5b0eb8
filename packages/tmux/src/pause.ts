import { setTimeout } from "node:timers/promises";

/** The longest that one timer can wait. */
const LONGEST_MS = 2 ** 31 - 1;

/** Waits, and throws the signal's own reason if it aborts. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await setTimeout(Math.min(ms, LONGEST_MS), undefined, { signal }).catch(() => {});
  signal?.throwIfAborted();
}

const FIRST_GAP_MS = 5;
const LONGEST_GAP_MS = 100;

/** Asks until there is an answer, often at first. Undefined once `timeoutMs` has passed; the last ask is at its end. */
export async function poll<Answer>(
  ask: () => Promise<Answer | undefined>,
  timeoutMs: number,
  signal?: AbortSignal,
): Promise<Answer | undefined> {
  const deadline = performance.now() + timeoutMs;
  signal?.throwIfAborted();
  for (let gap = FIRST_GAP_MS; ; gap = Math.min(1.5 * gap, LONGEST_GAP_MS)) {
    const answer = await ask();
    const left = deadline - performance.now();
    if (answer !== undefined || left <= 0) return answer;
    await pause(Math.min(gap, left), signal);
  }
}
