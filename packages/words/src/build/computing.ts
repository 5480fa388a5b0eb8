import { cspellEntries } from "./sources.js";

/** Lists that people keep word by word. */
const CURATED = `aws companies css data-science docker filetypes fonts fullstack gaming-terms git html k8s latex
  makefile npm public-licenses shell software-terms sql terraform`;

/** Lists that were gathered from source code, mistakes included. */
const GATHERED = `cpp csharp dart dotnet elixir golang google haskell java julia kotlin lua node php powershell
  python r ruby rust scala swift typescript`;

/** An entry gives its runs of letters, and their parts if they are in camel case. */
function wordsOf(list: string): Set<string> {
  const text = cspellEntries(list).join("\n");
  const runs = text.match(/(?<!\p{L})[A-Za-z]{2,}(?!\p{L})/gu) ?? [];
  const parts = runs.join(" ").match(/[A-Z]?[a-z]{2,}|[A-Z]{2,}(?![a-z])/g) ?? [];
  const isWord = (run: string): boolean => run.length <= 16 || !/[a-z][A-Z]/.test(run);
  return new Set([...runs.filter(isWord), ...parts].map((word) => word.toLowerCase()));
}

/** Each word with the number of lists that have it. A curated list counts as two. */
export function computingWords(): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [lists, weight] of [
    [CURATED, 2],
    [GATHERED, 1],
  ] as const) {
    for (const word of lists.split(/\s+/).flatMap((list) => [...wordsOf(list)])) {
      counts.set(word, (counts.get(word) ?? 0) + weight);
    }
  }
  return counts;
}
