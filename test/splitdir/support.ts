import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { test as base, Scratch } from "../support/scratch.js";

/**
 * Every entry under a folder, with a file's contents or a link's target. Names are byte strings.
 * `withModes` puts a line before each with its mode and, for a file, its count of hard links.
 */
export function layout(folder, withModes = false, within = "") {
  const found = {};
  for (const name of readdirSync(Buffer.from(`${folder}/${within}`, "latin1"), "latin1").sort()) {
    const path = Buffer.from(`${folder}/${within}${name}`, "latin1");
    const stats = lstatSync(path);
    const mode = withModes ? `${stats.mode.toString(8)} ${stats.isFile() ? stats.nlink : ""}\n` : "";
    if (stats.isDirectory()) {
      Object.assign(found, { [`${within}${name}/`]: mode }, layout(folder, withModes, `${within}${name}/`));
    } else {
      found[within + name] =
        mode + (stats.isSymbolicLink() ? `-> ${readlinkSync(path)}` : readFileSync(path, "latin1"));
    }
  }
  return found;
}

/** The two ways in which files are handled: through libc, and with only what Node has. */
export const PATHS = [
  { name: "native", env: {} },
  { name: "portable", env: { PIPEWRENCH_PORTABLE: "1" } },
];

export const lacksSecondDevice = !existsSync("/dev/shm") || statSync("/dev/shm").dev === statSync(tmpdir()).dev;

/** `test` with `far`, a scratch folder on another device. */
export const test = base.extend({
  far: async ({ onTestFinished }, use) => {
    const far = new Scratch(lacksSecondDevice ? undefined : "/dev/shm");
    onTestFinished(() => far.remove());
    await use(far);
  },
});

/** Runs a command with one of its system calls tampered with: `signal=KILL:when=3`, `error=EPERM`. */
export const tampered = (call, how, command) =>
  `strace -o /dev/null -e trace=${call} -e inject=${call}:${how} ${command}`;
