/** PHP is a page of HTML with code in it. */
import { scanCode } from "../code/scanner.js";
import { readCommentsAndStrings } from "../code/source-code.js";
import { Region } from "../regions.js";
import type { Found, Stretch } from "../stretch.js";
import { readHtml } from "./html.js";

function codeIn(file: Stretch): Found[] {
  const code: Found[] = [];
  let start = 0;
  scanCode(file, "php", ({ kind }, pageStart, pageEnd) => {
    if (kind !== "page") return;
    code.push({ start, end: pageStart });
    start = pageEnd;
  });
  return [...code, { start, end: file.text.length }];
}

export function readPhp(file: Stretch): void {
  const code = codeIn(file);
  // The page is read in one piece, because code may stand inside a tag or a script.
  const page = code.map(
    ({ start, end }, index) => file.text.slice(code[index - 1]?.end ?? 0, start) + " ".repeat(end - start),
  );
  readHtml(file.showing(page.join("")));
  for (const { start, end } of code) file.mark(start, end, Region.Code);
  readCommentsAndStrings(file, "php");
}
