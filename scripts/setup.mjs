// Installs what the build needs, then builds. It runs before anything is installed, so it is plain JavaScript.
import { spawnSync } from "node:child_process";
import { lstatSync, mkdirSync, readFileSync, realpathSync, rmSync, statSync, unlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));

/**
 * During `npm install -g`, npm's settings would make our own install global too.
 * @type {NodeJS.ProcessEnv}
 */
const env = {
  ...process.env,
  npm_config_global: "false",
  npm_config_location: "project",
  npm_config_allow_scripts: undefined,
  TURBO_TELEMETRY_DISABLED: "1",
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
};

/**
 * Output goes to standard error, because `npm pack` prints the tarball's name on standard output.
 * @param {string} program
 * @param {string[]} args
 * @returns {void}
 */
function run(program, args) {
  const { status, error } = spawnSync(program, args, { cwd: root, env, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`setup: ${program} ${args.join(" ")}: ${error?.message ?? "failed"}`);
  process.exit(status ?? 1);
}

/**
 * @param {string} path
 * @returns {number}
 */
function modified(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** @returns {boolean} */
function needsInstall() {
  if (modified("node_modules/.bin/turbo") === 0) return true;
  // As part of an install, npm has just brought everything up to date.
  if (process.env.npm_lifecycle_event === "prepare") return false;
  return modified("package-lock.json") > modified("node_modules/.package-lock.json");
}

/**
 * A global install from git links the package to npm's temporary clone, unpacks through that link, then deletes
 * the clone: it exits 0 with dangling commands. A real directory in the link's place receives the files instead.
 * @returns {void}
 */
function replaceLinkToTemporaryClone() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !/_cacache\/tmp\/git-clone/.test(root)) return;
  const { name } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const installed = join(prefix, "lib", "node_modules", name);
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync(root)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (needsInstall()) run("npm", ["ci", "--prefix", root, "--include=dev", "--ignore-scripts", "--no-dry-run"]);
// What turbo restores from its cache is laid over what is there, and a package must hold no leftovers.
if (process.env.npm_lifecycle_event === "prepack") rmSync(join(root, "dist"), { recursive: true, force: true });
run("turbo", ["run", "bundle", "declarations", "--output-logs=errors-only"]);
replaceLinkToTemporaryClone();
