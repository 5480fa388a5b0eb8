import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { dist, root } from "../project.js";
import { writeToDist } from "./write.js";

const SOURCES = ["packages", "scripts", "docs", "package.json", "package-lock.json", "tsconfig.base.json"];
const NOT_SOURCE = /^(?:node_modules|dist|\.turbo)$|\.test\.ts$/;
const RECORD = ".sources";

function filesUnder(path: string): string[] {
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(path, entry.name)) : [join(path, entry.name)]));
}

/** Changes with any edit that could change dist/. It goes by contents, since an edit can keep a file's time and size. */
export function digestOfSources(): string {
  const hash = createHash("sha256");
  const files = SOURCES.flatMap((name) => (name.endsWith(".json") ? [join(root, name)] : filesUnder(join(root, name))));
  for (const file of files.sort()) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

export function recordSources(digest: string): void {
  writeToDist(RECORD, digest);
}

/** Whether dist/ was built from the sources as they are now. */
export function isBuildCurrent(): boolean {
  const record = join(dist, RECORD);
  return existsSync(record) && readFileSync(record, "utf8") === digestOfSources();
}
