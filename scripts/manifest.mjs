// `npm pack` copies package.json as it is. Ours names a `prepare` script, which a git install needs, but which a tarball
// lacks and npm would warn of. So a trimmed manifest stands in for it from `prepack` to `postpack`.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";

const manifest = new URL("../package.json", import.meta.url);
const saved = new URL("../package.json.whole", import.meta.url);

const FOR_DEVELOPMENT = ["scripts", "devDependencies", "workspaces", "allowScripts", "packageManager"];

/** @returns {void} */
function trim() {
  const fields = Object.entries(JSON.parse(readFileSync(manifest, "utf8")));
  const kept = Object.fromEntries(fields.filter(([name]) => !FOR_DEVELOPMENT.includes(name)));
  renameSync(manifest, saved);
  writeFileSync(manifest, `${JSON.stringify(kept, null, 2)}\n`);
}

if (existsSync(saved)) renameSync(saved, manifest);
if (process.argv[2] === "trim") trim();
