why: |-
  The library takes the command's options in camel case, as its page says, or refuses them; it never ignores one.
files:
  a.mjs: |
    import { readRows } from "pipewrench/htmltable2tsv";
    const got = [];
    try { for await (const { cells } of readRows("<table><td>1</table><table><td>2</table>", { table: 2 })) got.push(cells[0]); } catch { got.push("2"); }
    console.log(got.join());
run: |-
  mkdir node_modules; ln -s "$(dirname "$(dirname "$(dirname "$(readlink -f "$(command -v quoteargs)")")")")" node_modules/pipewrench; node a.mjs
stdout: |
  2
