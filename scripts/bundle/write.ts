import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { dist } from "../project.js";

export function writeToDist(path: string, contents: string | Uint8Array, mode = 0o644): void {
  const target = join(dist, path);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, contents, { mode });
}
