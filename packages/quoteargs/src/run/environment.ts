/** sh drops variables whose names are not identifiers, such as bash's exported functions, and adds or changes others. */
import { readFileSync, readlinkSync } from "node:fs";
import { type ByteString, bytes, environment, isExpected, ownPid, toByteString } from "@pipewrench/core";
import { launcherPid } from "./launcher.js";

/** Values by name. */
export type Variables = ReadonlyMap<ByteString, ByteString>;

/** A shell may change these again between starting Node and starting the command. */
const SHELLS_OWN = ["_", "SHLVL", "SHELLOPTS", "LINENO", "PWD"].map(toByteString);

const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** What a process was started with, byte for byte, where Linux shows it. */
function startedWith(pid: string): Variables | undefined {
  const variables = new Map<ByteString, ByteString>();
  try {
    // A /proc that was mounted for another namespace gives our numbers to other processes.
    if (readlinkSync("/proc/self") !== String(ownPid())) return undefined;
    for (const entry of toByteString(readFileSync(`/proc/${pid}/environ`)).split("\0")) {
      const equals = entry.indexOf("=");
      const name = entry.slice(0, equals);
      if (equals > 0 && !variables.has(name)) variables.set(name, entry.slice(equals + 1));
    }
  } catch (error) {
    if (isExpected(error)) return undefined;
    throw error;
  }
  return variables;
}

function ownVariables(): Variables {
  const entries = Object.entries(environment());
  return startedWith("self") ?? new Map(entries.map(([name, value = ""]) => [toByteString(name), toByteString(value)]));
}

export interface CallersEnvironment {
  readonly variables: Variables;
  /** The arguments that make `env` undo what sh did. Other users can read them, so they hold only what differs. */
  readonly repairs: readonly ByteString[];
}

export function callersEnvironment(): CallersEnvironment {
  const launcher = launcherPid();
  const own = ownVariables();
  const variables = (launcher && startedWith(launcher)) || own;
  // The launcher's sh will pass on what it passed to us. Of a new sh, only the plain names can be expected.
  const passedOn = launcher ? own : new Map([...own].filter(([name]) => IDENTIFIER.test(name)));
  const added = [...passedOn.keys(), ...SHELLS_OWN].filter((name) => !variables.has(name));
  const lost = [...variables].filter(([name, value]) => passedOn.get(name) !== value || SHELLS_OWN.includes(name));
  const settings = lost.map(([name, value]) => bytes`${name}=${value}`);
  return { variables, repairs: [...added.flatMap((name) => [bytes`-u`, name]), bytes`--`, ...settings] };
}
