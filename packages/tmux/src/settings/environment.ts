import { checkVariableName } from "../protocol/arguments.js";
import type { Connection } from "../protocol/connection.js";
import { readEnvironment } from "../protocol/output.js";

/** The environment that a server or a session gives to new panes. */
export interface HasEnvironment {
  /** Undefined if it is unset, or hidden by `removeEnvironment`. */
  getEnv(name: string): Promise<string | undefined>;
  /** A variable that `removeEnvironment` has hidden is null. */
  showEnvironment(): Promise<Record<string, string | null>>;
  setEnvironment(name: string, value: string): Promise<void>;
  /** Forgets it here. A session then falls back on the server's value. */
  unsetEnvironment(name: string): Promise<void>;
  /** Hides it from new processes. */
  removeEnvironment(name: string): Promise<void>;
}

/** Without a session's id it is the global environment. */
export function environmentOf(connection: Connection, sessionId?: string): HasEnvironment {
  const place = sessionId ? ["-t", sessionId] : ["-g"];

  async function change(how: readonly string[], name: string, ...value: string[]): Promise<void> {
    checkVariableName(name);
    await connection.run(["set-environment", ...place, ...how, "--", name, ...value]);
  }

  const showEnvironment: HasEnvironment["showEnvironment"] = async () =>
    readEnvironment(await connection.run(["show-environment", "-s", ...place]));

  return {
    showEnvironment,
    getEnv: async (name) => new Map(Object.entries(await showEnvironment())).get(name) ?? undefined,
    setEnvironment: (name, value) => change([], name, value),
    unsetEnvironment: (name) => change(["-u"], name),
    removeEnvironment: (name) => change(["-r"], name),
  };
}
