import { readdirSync, readFileSync } from "node:fs";
import { describe } from "vitest";
import { TEST_PROGRAMS } from "../scripts/programs/catalogue.js";
import { lacks, programsIn } from "./support/needs.js";
import { test } from "./support/scratch.js";

const folder = new URL("cases/", import.meta.url);

/** What a case needs beyond the programs that it names. */
function impliedBy(file, run) {
  if (file.startsWith("tmux")) return ["tmux"];
  if (!run.includes("spellines")) return [];
  const dictionaries = Array.from(run.matchAll(/ -d ([a-z]{2})/g), ([, language]) => `aspell-${language}`);
  return ["aspell", "aspell-en", ...dictionaries.filter((name) => name in TEST_PROGRAMS)];
}

const toBytes = (text) => (typeof text === "string" ? Buffer.from(text) : Buffer.from(text.base64, "base64"));

// A case is { name, why, files, run, stdout, status }: bash runs `run` in a folder that holds `files`.
describe.concurrent.each(readdirSync(folder))("%s", (file) => {
  const cases = readFileSync(new URL(file, folder), "utf8").trimEnd().split("\n").map(JSON.parse);
  for (const { name, why, files = {}, run, stdout, status } of cases) {
    const needed = [...programsIn(run), ...impliedBy(file, run)];
    test.skipIf(lacks(...needed))(`${name}: ${why}`, async ({ scratch, expect }) => {
      scratch.write(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, toBytes(text)])));
      const result = await scratch.run(`exec </dev/null\n${run}`);
      expect({ stdout: result.bytes.toString("latin1"), status: result.status }, result.stderr).toEqual({
        stdout: toBytes(stdout).toString("latin1"),
        status,
      });
    });
  }
});
