import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type NewSessionOptions, Server } from "./objects/server.js";
import type { Session } from "./objects/session.js";

/** A plain sh, so that no start-up file of the user's runs either. */
const CONFIGURATION = "set -g default-shell /bin/sh\nset -g default-command 'ENV= exec /bin/sh'\n";

class TestServer extends Server {
  readonly #folder: string;

  constructor(folder: string) {
    super({ socketPath: join(folder, "socket"), configFile: join(folder, "tmux.conf") });
    this.#folder = folder;
  }

  override async [Symbol.asyncDispose](): Promise<void> {
    await super[Symbol.asyncDispose]();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

/** A running server on a private socket, with none of the user's configuration. Disposal ends it and leaves nothing. */
export async function testServer(): Promise<Server> {
  const folder = mkdtempSync(join(tmpdir(), "tmux-test-"));
  writeFileSync(join(folder, "tmux.conf"), `${CONFIGURATION}set -s exit-empty off\n`);
  const server = new TestServer(folder);
  try {
    await server.connection.run(["start-server"]);
  } catch (error) {
    rmSync(folder, { recursive: true });
    throw error;
  }
  return server;
}

/** A session on a `testServer` of its own, which its disposal ends too. */
export async function testSession(options: NewSessionOptions = {}): Promise<Session> {
  const server = await testServer();
  const dispose = (): Promise<void> => server[Symbol.asyncDispose]();
  try {
    return Object.assign(await server.newSession(options), { [Symbol.asyncDispose]: dispose });
  } catch (error) {
    await dispose();
    throw error;
  }
}
