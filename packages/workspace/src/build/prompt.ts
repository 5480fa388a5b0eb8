import { activityOf, findProcess, foregroundJob, isInteractiveShell, type Process } from "@pipewrench/tmux";

/** How long a shell has to sit still before text that may be a greeting counts as its prompt. */
const STILL_MS = 1000;

/** The usual case, which needs no list of all processes. */
function isIdleInForeground(pid: number): boolean {
  const process = findProcess(pid);
  return process !== undefined && process.group === process.foregroundGroup && activityOf(process) === "idle";
}

/** Tells a shell's prompt from what its start-up files print, over several looks at one pane. */
export class PromptDetector {
  #cursor = "";
  #stillSince = 0;
  #wasBlockedHere = false;

  /** `pid` is the pane's first process, and `cursor` is `x,y`. */
  isReady(pid: number, cursor: string, everyProcess: () => readonly Process[]): boolean {
    if (cursor === "0,0") return false;
    const now = performance.now();
    if (cursor !== this.#cursor) [this.#cursor, this.#stillSince, this.#wasBlockedHere] = [cursor, now, false];
    // A greeting ends with a newline, or has more work after it. A prompt seldom does either.
    const looksLikePrompt = !cursor.startsWith("0,") && !this.#wasBlockedHere;
    if (looksLikePrompt && isIdleInForeground(pid)) return true;

    const job = foregroundJob(everyProcess(), pid);
    const activities = job.map(activityOf);
    // We see no job if the server is in another container.
    const mayRead = job.length === 0 || activities.includes("idle");
    if (looksLikePrompt && mayRead) return true;
    this.#wasBlockedHere ||= !mayRead && !activities.includes("running");
    if (!mayRead || !job.every((process) => isInteractiveShell(process.args()))) this.#stillSince = now;
    return now - this.#stillSince >= STILL_MS;
  }
}
