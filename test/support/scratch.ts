import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test as base } from "vitest";
import { binDirectory } from "../../scripts/project.js";

/** A temporary folder that is the home and working directory of bash scripts, with the built commands on PATH. */
export class Scratch {
  #running = new Set();

  constructor(parent = tmpdir()) {
    this.path = realpathSync(mkdtempSync(join(parent, "pw-")));
    this.env = {
      PATH: `${binDirectory}:${process.env.PATH}`,
      HOME: this.path,
      TMUX_TMPDIR: this.path,
      LANG: "C.UTF-8",
    };
  }

  write(files) {
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), contents);
    }
  }

  read(name, encoding = "utf8") {
    return readFileSync(join(this.path, name), encoding);
  }

  /** Starts a script. `stdout()` and `stderr()` give the output so far, and `finished` the result. */
  start(script, env = {}) {
    const child = spawn("bash", ["--norc", "-c", script], {
      cwd: this.path,
      env: { ...this.env, ...env },
      detached: true,
    });
    const [out, err] = [child.stdout, child.stderr].map((stream) => {
      const chunks = [];
      stream.on("data", (chunk) => chunks.push(chunk));
      return () => Buffer.concat(chunks);
    });
    child.stdin.on("error", () => {});
    this.#running.add(child);
    const finished = new Promise((resolve, reject) => {
      child.on("error", reject).on("close", (code, signal) => {
        this.#running.delete(child);
        const result = { stdout: out().toString(), stderr: err().toString(), status: code ?? signal };
        resolve(Object.defineProperty(result, "bytes", { value: out() }));
      });
    });
    return { child, finished, stdout: () => out().toString(), stderr: () => err().toString() };
  }

  /** Runs a script to its end: `{ stdout, stderr, status }`, and `bytes` for the exact output. */
  run(script, { input, env } = {}) {
    const { child, finished } = this.start(script, env);
    child.stdin.end(input);
    return finished;
  }

  /** The output of a script that must succeed and say nothing on standard error. */
  async output(script, options) {
    const { stdout, stderr, status } = await this.run(script, options);
    if (status !== 0 || stderr !== "") throw new Error(`status ${status} from: ${script}\n${stdout}${stderr}`);
    return stdout;
  }

  remove() {
    for (const { pid } of this.#running) {
      try {
        process.kill(-pid, "SIGKILL");
      } catch {}
    }
    // A pane's shell may write its history as it ends. rmSync's own retries don't list the folder again.
    for (let triesLeft = 5; ; triesLeft--) {
      try {
        return rmSync(this.path, { recursive: true, force: true, maxRetries: 1 });
      } catch (error) {
        if (error.code !== "ENOTEMPTY" || triesLeft === 0) throw error;
      }
    }
  }
}

/** vitest's `test`, with a fresh `scratch` for each. */
export const test = base.extend({
  scratch: async ({ onTestFinished }, use) => {
    const scratch = new Scratch();
    onTestFinished(() => scratch.remove());
    await use(scratch);
  },
});
