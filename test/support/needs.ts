import { isInstalled, succeeds, TEST_PROGRAMS } from "../../scripts/programs/catalogue.js";

const known = new Map();

/** Whether any of these system programs is missing: `test.skipIf(lacks("tmux"))`. */
export function lacks(...programs) {
  return programs.some((name) => {
    if (!(name in TEST_PROGRAMS)) throw new Error(`add ${name} to TEST_PROGRAMS, so that npm test installs it`);
    if (!known.has(name)) known.set(name, isInstalled(TEST_PROGRAMS, name));
    return !known.get(name);
  });
}

/** The system programs that a script names. */
export function programsIn(script) {
  const words = script.split(/[^\w.]+/);
  return Object.keys(TEST_PROGRAMS).filter((program) => words.includes(program));
}

/** Whether a test can't have small or read-only file systems in a mount namespace of its own. */
export function lacksMounts() {
  return !succeeds("unshare -rm mount -t tmpfs none /mnt");
}
