import { describe } from "vitest";
import { test } from "../support/scratch.js";

const forever = (text) => `yes '${text}'`;

describe.concurrent("under a memory cap, htmltable2tsv ends on", () => {
  test.for([
    [
      "huge spans",
      `echo '<table><tr>'; ${forever("<td colspan=999999999 rowspan=999999999>x")}`,
      /limit of 65,536 slots/,
    ],
    ["unclosed tags", `echo '<table><td>'; ${forever("<b><div>")} | head -n 50000`, /limit of 10,000 elements/],
    ["unclosed tables", forever("<table><td>"), /limit of 10,000 elements/],
    ["an endless style", `echo '<table><td style="'; ${forever("a:b;")}`, /style passes the limit of 16 MiB/],
    ["an endless attribute", `echo '<table><td title="'; ${forever("abc")}`, /limit of 128 MiB/],
    ["an endless comment", `echo '<!--'; ${forever("abc")}`, /limit of 128 MiB/],
    ["an endless cell", `echo '<table><td>'; ${forever("abc")}`, /table 1: a cell passes the limit of 16 MiB/],
    [
      "a huge table in a layout table",
      `echo '<table><td><table>'; ${forever(`<tr><td>${"a".repeat(99)}`)}`,
      /use -t 2/,
    ],
    ["an endless footer", `echo '<table><tfoot>'; ${forever("<tr><td>abc<td>def")}`, /held-back text.*128 MiB.*-t/],
  ])("%s", async ([, input, message], { scratch, expect }) => {
    const result = await scratch.run(`{ ${input}; } | NODE_OPTIONS=--max-old-space-size=256 htmltable2tsv`);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test.for(["/dev/zero", '"$(command -v node)"'])("the binary file %s", async (file, { scratch, expect }) => {
    const result = await scratch.run(`NODE_OPTIONS=--max-old-space-size=64 htmltable2tsv ${file}`);
    expect(result).toEqual({ stdout: "", stderr: expect.stringContaining("binary file"), status: 1 });
  });
});
