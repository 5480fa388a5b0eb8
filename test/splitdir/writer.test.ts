import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { describe } from "vitest";
import { Dice } from "../../scripts/bench/workloads.js";
import { lacks } from "../support/needs.js";
import { lacksSecondDevice, layout, PATHS, test } from "./support.js";

const FILES = 60;
/** Pauses after the calls that move, link and remove, which opens each race wide. */
const SLOWED = "strace -o /dev/null -e inject=rename,renameat2,link,linkat,unlink,fsync,syncfs:delay_exit=4000";

/**
 * Creates, replaces and appends to files, in the source and in the new directories. Each write is one line of its own.
 * A replacement repeats the lines of the file that it replaces, so every line must survive.
 */
class Writer {
  lines = [];
  #dice = new Dice();

  constructor(scratch, destination) {
    this.source = `${scratch.path}/d`;
    this.spare = `${scratch.path}/spare`;
    this.destination = destination;
    for (let skipped = Number(process.env.SEED ?? 1); skipped > 0; skipped--) this.#dice.below(2);
    mkdirSync(this.source);
    for (let index = 0; index < FILES; index++) this.#write((line) => writeFileSync(`${this.source}/${index}`, line));
  }

  act() {
    const name = String(this.#dice.below(FILES));
    const path = `${this.source}/${name}`;
    const directories = existsSync(this.destination)
      ? readdirSync(this.destination).filter((one) => /^dir_/.test(one))
      : [];
    const actions = [
      (line) => appendFileSync(path, line),
      (line) => writeFileSync(`${this.destination}/${directories.at(-1)}/${name}`, line, { flag: "wx" }),
      (line) => this.#replace(name, line),
    ];
    this.#write(actions[this.#dice.below(actions.length)]);
  }

  #replace(name, line) {
    const path = `${this.source}/${name}`;
    writeFileSync(this.spare, readFileSync(path, "utf8") + line);
    renameSync(this.spare, path);
  }

  #write(action) {
    const text = `line ${this.lines.length}\n`;
    try {
      action(text);
      this.lines.push(text);
    } catch (error) {
      if (!["EEXIST", "ENOENT"].includes(error.code)) throw error;
    }
  }
}

describe.skipIf(lacks("strace")).each(PATHS)(
  "on the $name path, another process loses nothing that it writes",
  ({ env }) => {
    test.for([
      ["on one device", false, ""],
      ["with clashes renamed", false, "--rename-clashes"],
      ...(lacksSecondDevice ? [] : [["across devices", true, "--rename-clashes"]]),
    ])("%s", async ([, isFar, words], { scratch, far, expect }) => {
      const destination = isFar ? far.path : `${scratch.path}/e`;
      const writer = new Writer(scratch, destination);
      const { finished } = scratch.start(`${SLOWED} splitdir -n 20 ${words} --into ${destination} d`, env);
      const timer = setInterval(() => existsSync(`${destination}/.splitdir.lock`) && writer.act(), 8);
      const { stdout, stderr } = await finished;
      clearInterval(timer);
      const found = Object.values({ ...layout(scratch.path), ...layout(far.path) }).join("");
      expect([writer.lines.length > FILES, stdout], stderr).toEqual([true, expect.stringContaining("dir_0001")]);
      expect(writer.lines.filter((text) => !found.includes(text))).toEqual([]);
      expect(stderr).not.toContain("internal error");
    });
  },
);
