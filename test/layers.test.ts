import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "../scripts/project.js";

/** The packages that each may import. A package comes after all that it imports, so there can be no cycle. */
const MAY_IMPORT = {
  core: [],
  html: ["core"],
  words: ["core"],
  ansistrip: ["core"],
  htmltable2tsv: ["core", "html"],
  quoteargs: ["core"],
  spellines: ["core", "html", "words"],
  splitdir: ["core"],
  tmux: ["core", "quoteargs"],
  workspace: ["core", "quoteargs", "tmux"],
  panepid: ["core", "tmux"],
  panesnap: ["core", "tmux"],
  tmuxload: ["core", "quoteargs", "tmux", "workspace"],
  pipewrench: ["core"],
};
const NAMES = Object.keys(MAY_IMPORT);
const packages = join(root, "packages");

/** The package of ours that an import in `file` reaches, or the path if it leaves its own by `..`. */
function targetOf(specifier, file, own) {
  if (!specifier.startsWith(".")) return /^@pipewrench\/([^/]+)/.exec(specifier)?.[1] ?? own;
  return join(dirname(file), specifier).startsWith(join(packages, own) + sep) ? own : specifier;
}

function importsOf(name) {
  const source = join(packages, name, "src");
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
  return files.flatMap((file) => {
    const found = readFileSync(join(source, file), "utf8").matchAll(/\b(?:from |import |import\(|require\()"([^"]+)"/g);
    return Array.from(found, ([, specifier]) => ({ file, target: targetOf(specifier, join(source, file), name) }));
  });
}

test("every package has its place, after those that it may import", () => {
  expect(readdirSync(packages).sort()).toEqual(NAMES.toSorted());
  expect(NAMES.filter((name, at) => MAY_IMPORT[name].some((other) => NAMES.indexOf(other) >= at))).toEqual([]);
});

test.for(NAMES)("%s imports only the packages below it", (name) => {
  const imports = importsOf(name);
  expect(imports).not.toEqual([]);
  expect(imports.filter(({ target }) => target !== name && !MAY_IMPORT[name].includes(target))).toEqual([]);
});
