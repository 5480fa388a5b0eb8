// npm run test:node -- VERSION... runs the commands' cases under each of those versions of npm's `node` package.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { root } from "./project.js";

const TESTS = ["/cases.test.ts", "test/bundled.test.ts", "test/start-up.test.ts"];

function passesUnder(version: string): boolean {
  const folder = mkdtempSync(join(tmpdir(), "pipewrench-node-"));
  try {
    // The package's install script gets the binary for this machine, from the same registry.
    const manifest = { dependencies: { node: version }, allowScripts: { node: true } };
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    execFileSync("npm", ["install", "--prefix", folder, "--no-audit", "--no-fund"], { cwd: folder, stdio: "inherit" });
    const bin = join(folder, "node_modules/node/bin");
    console.log(`Under Node ${execFileSync(join(bin, "node"), ["--version"])}`);
    const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
    return spawnSync("vitest", ["run", ...TESTS], { cwd: root, env, stdio: "inherit" }).status === 0;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const versions = process.argv.length > 2 ? process.argv.slice(2) : ["24", "26"];
const failed = versions.filter((version) => !passesUnder(version));
if (failed.length > 0) {
  console.error(`Failed under Node ${failed.join(" and ")}`);
  process.exitCode = 1;
}
