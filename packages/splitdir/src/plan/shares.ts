/** The shares of `--ratio`: reading them, and rounding them to whole groups. */
import { type ByteString, quoted, toByteString, UsageError } from "@pipewrench/core";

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

/** What each share comes to. Rounding lets 0.7,0.2,0.1 give just what 70,20,10 does. */
export function duesOf(total: number, shares: readonly Share[]): number[] {
  const sum = shares.reduce((sofar, { weight }) => sofar + weight, 0);
  return shares.map(({ weight }) => Math.round((total * weight * 1e6) / sum) / 1e6);
}

/** Each due rounded down, and what is left over to the first in the order of `compare`. */
export function apportion(dues: readonly number[], compare: (a: number, b: number) => number): number[] {
  const spare = Math.round(dues.reduce((left, due) => left + (due % 1), 0));
  const raised = [...dues.keys()]
    .filter((set) => (dues[set] ?? 0) % 1 > 0)
    .sort(compare)
    .slice(0, spare);
  return dues.map((due, set) => Math.floor(due) + Number(raised.includes(set)));
}
