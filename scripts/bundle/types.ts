import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { libraries, root } from "../project.js";
import { writeToDist } from "./write.js";

const SPECIFIER = /((?:from |import\()")([^"]+)"/g;

/** Copies the declarations that the exports reach, with imports between workspaces made relative, for both kinds of module. */
export function copyTypes(): void {
  // Modules are named PACKAGE/PATH, without an extension. A set visits what is added while it is walked.
  const modules = new Set(libraries.map(({ from, file }) => `${from}/${file}`));
  for (const module of modules) {
    const source = readFileSync(posix.join(root, "packages", `${module.replace("/", "/dist/")}.d.ts`), "utf8");
    const directory = posix.dirname(module);
    const copy = source.replace(SPECIFIER, (whole: string, before: string, specifier: string) => {
      if (specifier.startsWith("node:") || specifier.startsWith("pipewrench/")) return whole;
      const workspace = /^@pipewrench\/(.+)$/.exec(specifier)?.[1];
      if (!workspace && !specifier.startsWith(".")) throw new Error(`${module} exposes ${specifier}, which users lack`);
      const target = workspace ? `${workspace}/index` : posix.join(directory, specifier.replace(/\.js$/, ""));
      modules.add(target);
      return `${before}./${posix.relative(directory, target)}.js"`;
    });
    writeToDist(`types/${module}.d.ts`, copy);
    writeToDist(`types/${module}.d.cts`, copy.replace(/("\.[^"]*)\.js"/g, '$1.cjs"'));
  }
}
