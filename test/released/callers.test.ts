import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/project.js";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";

/** Compiles a file of this folder in a project that has the built package installed. */
function compile(scratch, name) {
  mkdirSync(join(scratch.path, "node_modules"));
  symlinkSync(root, join(scratch.path, "node_modules/pipewrench"));
  symlinkSync(join(root, "node_modules/@types"), join(scratch.path, "node_modules/@types"));
  cpSync(new URL(`${name}.mts`, import.meta.url), join(scratch.path, `${name}.mts`));
  const flags = "--strict --exactOptionalPropertyTypes --module nodenext --target esnext --types node";
  return scratch.run(`"$TSC" ${flags} ${name}.mts`, { env: { TSC: join(root, "node_modules/.bin/tsc") } });
}

const SILENT = { stdout: "", stderr: "", status: 0 };

test.skipIf(lacks("tmux")).for(["first", "second"])(
  "a caller of the %s release compiles and runs",
  async (name, { scratch, expect }) => {
    expect(await compile(scratch, name)).toEqual(SILENT);
    expect(await scratch.run(`node ${name}.mjs`)).toEqual({ ...SILENT, stdout: "done\n" });
  },
);

test("no exported type is wider than it was released", async ({ scratch, expect }) => {
  expect(await compile(scratch, "types")).toEqual(SILENT);
});
