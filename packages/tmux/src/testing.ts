import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { type NewSessionOptions, Server } from "./objects/server.js";
import { checkKill, type Session } from "./objects/session.js";
import { killIfPresent } from "./objects/view.js";
import { findTmux } from "./protocol/connection.js";

/** A plain sh, so that no start-up file of the user's runs either. */
const CONFIGURATION = "set -g default-shell /bin/sh\nset -g default-command 'ENV= exec /bin/sh'\n";

/** Its input ends when our process does, in whatever way. `$1` is tmux, and `$2` the server's folder. */
const WATCHDOG = 'read _; "$1" -S "$2/socket" kill-server; command -p rm -rf "$2"';

class TestServer extends Server {
  readonly #folder: string;
  readonly #watchdog: ChildProcess;

  constructor() {
    const tmux = findTmux();
    const folder = mkdtempSync(resolve(tmpdir(), "tmux-test-"));
    super({ socketPath: join(folder, "socket"), configFile: join(folder, "tmux.conf") });
    this.#folder = folder;
    // Detached, so that the Ctrl-C which ends us spares it.
    this.#watchdog = spawn("/bin/sh", ["-c", WATCHDOG, "sh", tmux, folder], {
      stdio: ["pipe", "ignore", "ignore"],
      detached: true,
    });
    this.#watchdog.unref();
    writeFileSync(join(folder, "tmux.conf"), `${CONFIGURATION}set -s exit-empty off\n`);
  }

  override async kill(): Promise<void> {
    try {
      await super.kill();
    } finally {
      this.#watchdog.kill();
      rmSync(this.#folder, { recursive: true, force: true });
    }
  }
}

/**
 * A running server on a private socket, with none of the user's configuration.
 * `kill`, disposal or the end of this process ends it, and leaves nothing.
 */
export async function testServer(): Promise<Server> {
  const server = new TestServer();
  try {
    await server.connection.run(["start-server"]);
  } catch (error) {
    await killIfPresent(server);
    throw error;
  }
  return server;
}

/** A session on a `testServer` of its own, which ends with it. */
export async function testSession(options: NewSessionOptions = {}): Promise<Session> {
  const server = await testServer();
  try {
    const session = await server.newSession(options);
    const killSession = session.kill.bind(session);
    const kill: Session["kill"] = async (given) => {
      // With either of these the session itself stays.
      const { allExcept, clearAlerts } = checkKill(given);
      await (allExcept || clearAlerts ? killSession(given) : killIfPresent(server));
    };
    return Object.defineProperty(session, "kill", { value: kill, writable: true, configurable: true });
  } catch (error) {
    await killIfPresent(server);
    throw error;
  }
}
