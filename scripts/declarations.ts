// Makes dist/types/: the declarations that the exports reach, for both kinds of module.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { writeToDist } from "./bundle/write.js";
import { dist, libraries, root } from "./project.js";

const SPECIFIER = /((?:from |import\()")([^"]+)"/g;

/** `npm run typecheck` does the checking. */
function emit(folder: string): void {
  const flags = ["--noCheck", "--noEmit", "false", "--emitDeclarationOnly", "--outDir", folder];
  execFileSync(join(root, "node_modules/.bin/tsc"), flags, { cwd: root, stdio: "inherit" });
}

/** Imports between workspaces become relative. */
function copyReached(folder: string): void {
  // Modules are named PACKAGE/PATH, without an extension. A set visits what is added while it is walked.
  const modules = new Set(libraries.map(({ from, file }) => `${from}/${file}`));
  for (const module of modules) {
    const source = readFileSync(join(folder, "packages", `${module.replace("/", "/src/")}.d.ts`), "utf8");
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

const emitted = mkdtempSync(join(tmpdir(), "pipewrench-types-"));
try {
  emit(emitted);
  rmSync(join(dist, "types"), { recursive: true, force: true });
  writeToDist("types/package.json", '{ "type": "module" }\n');
  copyReached(emitted);
} finally {
  rmSync(emitted, { recursive: true });
}
