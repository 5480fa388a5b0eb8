import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../scripts/project.js";
import { test } from "./support/scratch.js";

/** Each call needs something that the library loads on demand. */
const CALLS = String.raw`
  async function main() {
    console.log(quote(["a b"]), strip("\x1b[1mbold"), strip("a\rb", { screen: { columns: 9, rows: 1 } }).trim());
    const page = Buffer.from("<meta charset=koi8-r><table id=a><td>\xc1", "latin1");
    for await (const { cells } of readRows(page, { select: "#a" })) console.log(cells[0]);
    const [{ word }] = await checkSpelling("A *wrng* turn", { mode: "markdown", engine: "builtin" });
    console.log(word, (await split("d", { glob: ["*.txt"] })).moved, (await readWorkspace("w.yaml")).session_name);
    try { quote(["\0"]); } catch (error) { console.log(error instanceof ToolError); }
  }
  main();`;
const PRINTED = "'a b' bold b\nа\nwrng 1 dev\ntrue\n";
const NAMES = {
  core: "ToolError",
  quoteargs: "quote",
  ansistrip: "strip",
  htmltable2tsv: "readRows",
  spellines: "checkSpelling",
  splitdir: "split",
  tmux: "readWorkspace",
};
const loading = (line) => Object.entries(NAMES).map(([library, name]) => line(name, `"pipewrench/${library}"`));

function furnish(scratch) {
  scratch.write({
    "app/main.mjs": loading((name, from) => `import { ${name} } from ${from};`).join("\n") + CALLS,
    "app/main.cjs": loading((name, from) => `const { ${name} } = require(${from});`).join("\n") + CALLS,
    "d/a.txt": "",
    "w.yaml": "session_name: dev\nwindows: [{}]\n",
  });
  mkdirSync(join(scratch.path, "app/node_modules"));
  symlinkSync(root, join(scratch.path, "app/node_modules/pipewrench"));
}

test.concurrent.for(["mjs", "cjs"])("the library loads in a .%s file", async (extension, { scratch, expect }) => {
  furnish(scratch);
  expect(await scratch.output(`node app/main.${extension}`)).toBe(PRINTED);
});

test.concurrent.for([
  ["mjs", "esm", "mjs"],
  ["mjs", "cjs", "cjs"],
  ["cjs", "cjs", "cjs"],
])("a .%s file bundled as %s works far from the package", async ([source, format, extension], { scratch, expect }) => {
  furnish(scratch);
  const { warnings } = await build({
    entryPoints: [join(scratch.path, `app/main.${source}`)],
    outfile: join(scratch.path, `out/main.${extension}`),
    bundle: true,
    minify: true,
    platform: "node",
    format,
  });
  expect([warnings, await scratch.output(`rm -r app; node out/main.${extension}`)]).toEqual([[], PRINTED]);
});

test("a bundle takes only the library that it uses", async ({ scratch, expect }) => {
  furnish(scratch);
  const stdin = { contents: 'export { quote } from "pipewrench/quoteargs";', resolveDir: join(scratch.path, "app") };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "node", format: "esm", write: false });
  expect(outputFiles[0].contents.length).toBeLessThan(50_000);
});
