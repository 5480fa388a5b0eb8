/** Mines a repository's history for the typos that its authors fixed. */
import { execFileSync } from "node:child_process";

/** A commit that says it fixes typos. */
const FIXES_TYPOS = "typo|spelling|misspel";
/** What a checker found would flatter that checker. A commit may name it, or betray it by its size. */
const NAMES_CHECKER = /codespell|cspell|spell.?check|misspell\b|crate-ci|typos[- ](?:cli|tool)|[ai]spell|lintian/i;
const MOST_IN_COMMIT = 10;
/** A word that changes by more letters than this was reworded. */
const MOST_EDITS = 2;

/** Words, the parts of camel case, and what stands between them. */
const TOKEN = /[A-Z]?[a-z]+(?:'[a-z]+)?|[A-Z]+(?![a-z])|\S/g;
const WORD = /^[A-Za-z']+$/;

export interface Correction {
  readonly commit: string;
  /** The path and the line are those of the commit's parent. */
  readonly path: string;
  readonly line: number;
  /** Both are the same word if it was doubled. */
  readonly wrong: string;
  readonly right: string;
}

export function git(clone: string, ...words: string[]): Buffer {
  return execFileSync("git", ["-C", clone, ...words], { maxBuffer: Infinity });
}

/** Whether so many letters added, dropped, replaced or swapped can turn one word into the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithin(edits, a.slice(1), b.slice(1));
  const follows = (restOfA: string, restOfB: string): boolean => edits > 0 && isWithin(edits - 1, restOfA, restOfB);
  const isSwap = a[0] === b[1] && a[1] === b[0] && follows(a.slice(2), b.slice(2));
  return isSwap || follows(a.slice(1), b) || follows(a, b.slice(1)) || follows(a.slice(1), b.slice(1));
}

function isSlipFor(wrong: string, right: string): boolean {
  // Some letter must stay, or any short word would be a slip for any other.
  const edits = Math.min(MOST_EDITS, Math.max(wrong.length, right.length) - 1);
  return wrong !== right && isWithin(edits, wrong, right);
}

/** The one word that differs between two lines, if that is all and it looks like a correction. */
function correctedWord(before: string, after: string): Pick<Correction, "wrong" | "right"> | undefined {
  const old: string[] = before.match(TOKEN) ?? [];
  const fresh: string[] = after.match(TOKEN) ?? [];
  const at = old.findIndex((token, index) => token !== fresh[index]);
  const [wrong = "", right = ""] = [old[at], fresh[at]];
  const restIs = (tokens: string[]): boolean => old.slice(at + 1).join(" ") === tokens.join(" ");
  if (!WORD.test(wrong)) return undefined;
  if (wrong === old[at - 1] && restIs(fresh.slice(at))) return { wrong, right: wrong };
  const isSlip = WORD.test(right) && isSlipFor(wrong.toLowerCase(), right.toLowerCase());
  return isSlip && restIs(fresh.slice(at + 1)) ? { wrong, right } : undefined;
}

/** Each correction once, at the first place where the commit makes it. */
function correctionsInPatch(commit: string, patch: string): Correction[] {
  const found = new Map<string, Correction>();
  for (const file of patch.split(/^diff --git /m)) {
    const path = /^--- a\/([^\t\n]+)/m.exec(file)?.[1];
    if (path === undefined) continue;
    for (const hunk of file.split(/^@@ -/m).slice(1)) {
      const lines = hunk.split("\n");
      const [removed = [], added = []] = ["-", "+"].map((sign) => lines.filter((line) => line.startsWith(sign)));
      if (removed.length !== added.length) continue;
      for (const [index, before] of removed.entries()) {
        const words = correctedWord(before.slice(1), added[index]?.slice(1) ?? "");
        const key = words?.wrong.toLowerCase() ?? "";
        if (words && !found.has(key)) found.set(key, { commit, path, line: parseInt(hunk, 10) + index, ...words });
      }
    }
  }
  return [...found.values()];
}

export function correctionsIn(clone: string, revision: string): Correction[] {
  const chosen = ["--no-merges", "--regexp-ignore-case", "--extended-regexp", `--grep=${FIXES_TYPOS}`];
  // The user's own settings must not change the form of the patch.
  const form = ["--unified=0", "--no-color", "--no-ext-diff", "--no-renames", "--src-prefix=a/", "--diff-filter=M"];
  const log = git(clone, "log", ...chosen, ...form, "--format=%x01%H%x02%B%x02", revision, "--").toString();
  return log.split(/^\x01(?=[\da-f]{40})/m).flatMap((entry) => {
    const [commit = "", message = "", patch = ""] = entry.split("\x02");
    const corrections = NAMES_CHECKER.test(message) ? [] : correctionsInPatch(commit, patch);
    return corrections.length <= MOST_IN_COMMIT ? corrections : [];
  });
}
