import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import webpack from "webpack";
import { dist, root } from "../scripts/project.js";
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

test("the library loads where require can't take an ES module, as in Jest", async ({ scratch, expect }) => {
  furnish(scratch);
  expect(await scratch.output("node --no-experimental-require-module app/main.cjs")).toBe(PRINTED);
  expect(readFileSync(join(dist, "lib/spellines.cjs"), "utf8").match(/\bimport\(.*/g)).toBeNull();
});

test("Node's errors are understood where Error is another realm's, as in Jest", async ({ scratch, expect }) => {
  furnish(scratch);
  scratch.write({ "realm.cjs": 'globalThis.Error = require("node:vm").runInNewContext("Error");' });
  expect(await scratch.output("node -r ./realm.cjs app/main.cjs")).toBe(PRINTED);
});

test("the library loads where process.getBuiltinModule is missing, as in Node 22.0", async ({ scratch, expect }) => {
  furnish(scratch);
  scratch.write({ "old.cjs": "delete process.getBuiltinModule;" });
  const run = "node -r ./old.cjs --no-experimental-require-module app/main";
  expect(await scratch.output(`${run}.cjs; rm -r d/*; touch d/a.txt; ${run}.mjs`)).toBe(PRINTED + PRINTED);
});

test("import and require give one copy, in a bundle too", async ({ scratch, expect }) => {
  furnish(scratch);
  scratch.write({
    "app/required.cjs": 'exports.Server = require("pipewrench/tmux").Server;',
    "app/both.mjs": `import { Server } from "pipewrench/tmux"; import required from "./required.cjs";
      console.log(Server === required.Server);`,
  });
  const [entry, outfile] = ["app/both.mjs", "out.cjs"].map((name) => join(scratch.path, name));
  await build({ entryPoints: [entry], outfile, bundle: true, platform: "node" });
  expect(await scratch.output("node app/both.mjs; node out.cjs")).toBe("true\ntrue\n");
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

test.concurrent.for([
  ["mjs", "mjs"],
  ["mjs", "cjs"],
  ["cjs", "cjs"],
])(
  "a .%s file that webpack makes a .%s works far from the package",
  async ([source, extension], { scratch, expect }) => {
    furnish(scratch);
    const module = extension === "mjs";
    const { compilation } = await promisify(webpack)({
      mode: "production",
      target: "node",
      entry: join(scratch.path, `app/main.${source}`),
      output: { path: join(scratch.path, "out"), filename: `main.${extension}`, module },
      experiments: { outputModule: module },
      optimization: { minimize: false },
    });
    expect([...compilation.errors, ...compilation.warnings].map(String)).toEqual([]);
    expect(await scratch.output(`rm -r app; node out/main.${extension}`)).toBe(PRINTED);
  },
);

test.for(Object.keys(NAMES))("no top-level name of %s hides a global, which ncc needs", (library, { expect }) => {
  const code = readFileSync(join(dist, "lib", `${library}.js`), "utf8");
  const names = Array.from(code.matchAll(/^(?:var|class|(?:async )?function\*?) (\w+)/gm), ([, name]) => name);
  expect(names).not.toEqual([]);
  // ansi-regex has an `escape`, and nothing calls that global.
  expect(names.filter((name) => name in globalThis && name !== "escape")).toEqual([]);
});

test.concurrent.for([
  ["splitdir", 200_000],
  ["ansistrip", 300_000],
  ["tmux", 500_000],
])("a minified bundle of %s is under %i bytes", async ([library, limit], { scratch, expect }) => {
  furnish(scratch);
  const stdin = { contents: `export * from "pipewrench/${library}";`, resolveDir: join(scratch.path, "app") };
  const options = { stdin, bundle: true, minify: true, platform: "node", format: "esm", write: false };
  expect((await build(options)).outputFiles[0].contents.length).toBeLessThan(limit);
});

test("a bundle takes only the library that it uses", async ({ scratch, expect }) => {
  furnish(scratch);
  const stdin = { contents: 'export { quote } from "pipewrench/quoteargs";', resolveDir: join(scratch.path, "app") };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "node", format: "esm", write: false });
  expect(outputFiles[0].contents.length).toBeLessThan(50_000);
});
