import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";

/** YAML between `---` lines, TOML between `+++` lines, or JSON. A blank line after the first makes it a rule instead. */
const OPENING = /(---|\+\+\+)[ \t]*\n(?![ \t]*\n)|\{[ \t]*\n(?=\s*")/y;
const CLOSINGS: Readonly<Record<string, RegExp>> = {
  "---": /^(?:---|\.\.\.)[ \t]*$/gm,
  "+++": /^\+\+\+[ \t]*$/gm,
  "{": /^\}[ \t]*$/gm,
};

/** The key, and its value with the deeper lines that continue it. */
const TITLE =
  /^([ \t]*)(?:- )?"?(?:\w{0,20}title|\w{0,20}description|summary|excerpt|abstract|tagline|caption|sidebar_label)"?[ \t]*[:=](.*(?:\n(?:[ \t]*\n)*\1[ \t]+(?![\w-]+:\s|\s).*)*)/dgim;
const TRIPLE_QUOTED = /[ \t]*("""|''')/y;
const NOT_PROSE = /`[^`\n]+`|\\[nt]|\{\{[^{}]*\}\}|<\/?\w+>/g;

/** Marks the front matter, if there is any, and returns the rest of the file. */
export function readFrontMatter(file: Stretch): Stretch {
  const opening = file.matchAt(OPENING, 0);
  const closing = opening && file.find(CLOSINGS[opening[1] ?? "{"] ?? "", opening[0].length);
  if (!closing) return file;
  file.mark(0, closing.end, Region.FrontMatter);
  const matter = file.part(0, closing.start);
  matter.scan(TITLE, ({ indices }, matchEnd) => {
    const start = indices?.[2]?.[0] ?? matchEnd;
    const quotes = matter.matchAt(TRIPLE_QUOTED, start);
    const end = (quotes && matter.find(quotes[1] ?? "", start + quotes[0].length)?.start) ?? matchEnd;
    const value = matter.part(start, end);
    value.markAll(Region.Title);
    value.scan(NOT_PROSE, ({ index }, codeEnd) => value.mark(index, codeEnd, Region.FrontMatter));
    return end;
  });
  return file.part(closing.end, file.text.length);
}
