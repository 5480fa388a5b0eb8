// Runs after `npm pack`, which copies package.json as it is. Ours has a `prepare` script, without which an install from
// git or a clone builds nothing. In a tarball npm warns of it, or refuses it. So the tarball is made again without it.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { root } from "./project.js";

const { scripts, devDependencies, workspaces, allowScripts, packageManager, ...forUsers } = manifest;
const destination = resolve(process.env.INIT_CWD ?? root, process.env.npm_config_pack_destination ?? ".");

// `npm publish` and a dry run write no tarball.
if (existsSync(join(destination, `${manifest.name}-${manifest.version}.tgz`))) {
  const copy = mkdtempSync(join(tmpdir(), "pipewrench-pack-"));
  try {
    for (const name of [...manifest.files, "README.md", "LICENSE"]) {
      cpSync(join(root, name), join(copy, name), { recursive: true });
    }
    writeFileSync(join(copy, "package.json"), `${JSON.stringify(forUsers, undefined, 2)}\n`);
    execFileSync("npm", ["pack", copy, "--pack-destination", destination], { cwd: copy, stdio: "pipe" });
  } finally {
    rmSync(copy, { recursive: true });
  }
}
