import { asByteString, type ByteString } from "@pipewrench/core";
import { SHELLS } from "../quote/shells.js";

/** A program with its arguments, or the status of one that can't be run. */
export type Stage = readonly ByteString[] | number;

export interface SpareDescriptors {
  /** Brings the script in, and takes reports out: `pid STAGE N` and `status STAGE N`. */
  readonly channel: number;
  /** Keeps standard error for the commands, while sh's own "Terminated" is thrown away. */
  readonly stderr: number;
}

/** A caught signal, unlike an ignored one, is back to its default in the commands. */
const SURVIVE_SIGNALS = "trap : INT QUIT TERM HUP";

function execLine(stage: Stage): string {
  return typeof stage === "number" ? `exit ${stage}` : `exec ${stage.map(SHELLS.sh.quote).join(" ")}`;
}

/** A lone command replaces sh, and needs no reports. */
export function scriptFor(stages: readonly Stage[], { channel, stderr }: SpareDescriptors): ByteString {
  if (stages.length === 1) return asByteString(`${stages.map(execLine).join()} ${channel}>&-`);
  const watched = stages.map((stage, index) => {
    // In a subshell $$ is still the parent's, so a child has to tell the pid.
    const reportPid = `/bin/sh -c 'echo pid ${index} $PPID' >&${channel}`;
    const run = `(${reportPid}; ${execLine(stage)} 2>&${stderr} ${stderr}>&- ${channel}>&-)`;
    return `{ ${SURVIVE_SIGNALS}; ${run}; echo status ${index} $? >&${channel}; }`;
  });
  return asByteString(`${SURVIVE_SIGNALS}; exec ${stderr}>&2 2>/dev/null; ${watched.join(" | ")}`);
}
