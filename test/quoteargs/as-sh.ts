import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { binDirectory, commands, dist } from "../../scripts/project.js";

/** What /bin/sh is on Debian, on Fedora and on Alpine. */
export const SH_PROGRAMS = ["dash", "bash", "busybox"];

/** Puts launchers on the scratch's PATH that differ from the built ones only in which program their sh is. */
export async function useAsSh(scratch, program) {
  const folder = join(scratch.path, ".launchers");
  mkdirSync(join(folder, "bin"), { recursive: true });
  symlinkSync((await scratch.output(`command -v ${program}`)).trim(), join(folder, "sh"));
  symlinkSync(join(dist, "commands"), join(folder, "commands"));
  for (const name of commands) {
    const launcher = readFileSync(join(binDirectory, name), "utf8").replace("#!/bin/sh", `#!${folder}/sh`);
    writeFileSync(join(folder, "bin", name), launcher, { mode: 0o755 });
  }
  scratch.env.PATH = `${folder}/bin:${scratch.env.PATH}`;
}
