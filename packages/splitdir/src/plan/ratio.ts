/** `--ratio`: named directories that share the groups in given proportions. */
import { type ByteString, quoted, toByteString, UsageError } from "@pipewrench/core";
import type { Bucket } from "./bucket.js";
import type { Layout } from "./layout.js";

export interface Share {
  readonly name: ByteString;
  readonly weight: number;
}

/** Checks what a user gave. Each name must be that of one directory, directly in the destination. */
export function sharesOf(pairs: readonly (readonly [name: string, weight: number])[], flag: string): Share[] {
  const seen = new Set<string>();
  for (const [name, weight] of pairs) {
    if (/^(\.{0,2}$|\.splitdir\.)|[/\0]/.test(name)) {
      throw new UsageError(
        `${flag} can't name a directory ${quoted(name)}; give a plain name, and the place with --into`,
      );
    }
    // Many file systems take names that differ only by case for one.
    if (seen.has(name.toLowerCase())) throw new UsageError(`${flag} names ${quoted(name)} twice`);
    if (!Number.isFinite(weight) || weight < 0) throw new UsageError(`${flag} needs 0 or more for ${quoted(name)}`);
    seen.add(name.toLowerCase());
  }
  if (!pairs.some(([, weight]) => weight > 0)) throw new UsageError(`${flag} needs a share that is more than 0`);
  return pairs.map(([name, weight]) => ({ name: toByteString(name), weight }));
}

export function parseRatio(text: string, flag: string): Share[] {
  const pairs = text.split(",").map((pair): [string, number] => {
    const [, name, weight] = /^\s*([^=]*?)\s*=\s*(\d+\.?\d*|\.\d+)\s*%?\s*$/s.exec(pair) ?? [];
    if (name !== undefined) return [name, Number(weight)];
    throw new UsageError(`${flag} needs names and shares such as train=80,val=10,test=10, not ${quoted(text)}`);
  });
  return sharesOf(pairs, flag);
}

/** Each share rounded down, and what is left over to those that lost most by that. */
function apportion(total: number, shares: readonly Share[]): number[] {
  const sum = shares.reduce((sofar, { weight }) => sofar + weight, 0);
  const exact = shares.map(({ weight }) => (total * weight) / sum);
  const spare = exact.reduce((left, due) => left - Math.floor(due), total);
  // Rounding lets 0.7,0.2,0.1 break ties as 70,20,10 does.
  const losses = exact.map((due, index) => ({ index, loss: Math.round((due % 1) * 1e6) }));
  const raised = losses.sort((a, b) => b.loss - a.loss).slice(0, spare);
  return exact.map((due, index) => Math.floor(due) + Number(raised.some((one) => one.index === index)));
}

/** Fills the directories in turn. `buckets` go with `shares`, and the groups that they hold already count. */
export function ratioLayout(shares: readonly Share[], buckets: readonly Bucket[], newGroups: number): Layout {
  const total = buckets.reduce((sum, { groups }) => sum + groups, newGroups);
  const quotas = apportion(total, shares);
  return {
    bucketFor(): Bucket {
      const bucket = buckets.find(({ groups }, index) => groups < (quotas[index] ?? 0));
      if (!bucket) throw new Error("there are more groups than were counted");
      return bucket;
    },
  };
}
