import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { binDirectory } from "../../scripts/project.js";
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
    } else if (stats.isSymbolicLink()) {
      found[within + name] = `${mode}-> ${readlinkSync(path)}`;
    } else {
      found[within + name] = mode + readFileSync(path, "latin1");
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

const isPublic = (path) => path === "/" || ((statSync(path).mode & 0o001) !== 0 && isPublic(dirname(path)));

/**
 * `test` with `far`, a scratch folder on another device, and `publicPath`, a PATH on which any user can run
 * the commands. It leads to copies, because the checkout or Node may be in a private folder such as /root.
 */
export const test = base.extend({
  far: async ({ onTestFinished }, use) => {
    const far = new Scratch(lacksSecondDevice ? undefined : "/dev/shm");
    onTestFinished(() => far.remove());
    await use(far);
  },
  publicPath: async ({ onTestFinished }, use) => {
    const copy = new Scratch();
    onTestFinished(() => copy.remove());
    const node = isPublic(process.execPath) ? "ln -s" : "cp";
    await copy.output(`cp -R "$BIN"/../{bin,commands,native} .; ${node} "$NODE" bin/node; chmod -R a+rX .`, {
      env: { BIN: binDirectory, NODE: process.execPath },
    });
    await use(`${copy.path}/bin:${process.env.PATH}`);
  },
});

/** Runs a command with one of its system calls tampered with: `signal=KILL:when=3`, `error=EPERM`. */
export const tampered = (call, how, command) =>
  `strace -o /dev/null -e trace=${call} -e inject=${call}:${how} ${command}`;

/** Stops the command at one of its calls, once the test `when` holds, until `then` has been done. */
export const pausing = (
  calls,
  nth,
  command,
  when,
  then,
) => `strace -o /dev/null -e inject=${calls}:signal=STOP:when=${nth} \\
  sh -c 'echo $$ >pid; exec ${command}' & tracer=$!
  until ${when} && [ -s pid ] && grep -q '^State:.[tT]' /proc/$(cat pid)/status; do sleep .02; done; sleep .1
  ${then}; while kill -CONT $(cat pid) 2>/dev/null; do sleep .05; done; wait $tracer; echo $?; rm pid`;
