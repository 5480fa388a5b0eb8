import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";
import { binDirectory, root } from "../project.js";

/** Runs bash in a plain environment: NODE_EXTRA_CA_CERTS, for one, triples the start-up time of every Node program. */
export function bash(folder: string, script: string, variables: Readonly<Record<string, string>> = {}): string {
  const { status, stdout, stderr } = spawnSync("bash", ["--norc", "-c", script], {
    cwd: folder,
    env: {
      PATH: binDirectory + delimiter + process.env.PATH,
      HOME: folder,
      TMUX_TMPDIR: folder,
      LANG: "C.UTF-8",
      PROJECT: root,
      ...variables,
    },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`status ${status} from: ${variables.RUN ?? script}\n${stderr}`);
  return stdout;
}
