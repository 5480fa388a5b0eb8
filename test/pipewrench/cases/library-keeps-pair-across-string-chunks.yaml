why: readRows gives the same cell wherever a string is cut into chunks.
files:
  a.mjs: |
    import { readRows } from "pipewrench/htmltable2tsv";
    const page = "<table><td>a😀b";
    for await (const { cells } of readRows([page.slice(0, 13), page.slice(13)])) console.log(cells[0]);
run: |-
  mkdir node_modules; ln -s "$(dirname "$(dirname "$(dirname "$(readlink -f "$(command -v quoteargs)")")")")" node_modules/pipewrench; node a.mjs
stdout: |
  a😀b
