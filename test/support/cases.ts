import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { TEST_PROGRAMS } from "../../scripts/programs/catalogue.js";
import { lacks, programsIn } from "./needs.js";
import { test } from "./scratch.js";

/** `!bytes "\xff"` is one byte for each character, where plain text is UTF-8. */
const BYTES = { tag: "!bytes", resolve: (text) => Buffer.from(text, "latin1") };

const FIELDS = ["why", "needs", "files", "run", "stdout", "status"];

/** The programs that a script uses through our commands. */
function impliedBy(run) {
  if (/panepid|panesnap|tmuxload/.test(run)) return ["tmux"];
  if (!run.includes("spellines")) return [];
  const dictionaries = Array.from(run.matchAll(/ -d ([a-z]{2})/g), ([, language]) => `aspell-${language}`);
  return ["aspell", "aspell-en", ...dictionaries.filter((name) => name in TEST_PROGRAMS)];
}

/**
 * Makes a test of each NAME.yaml in the folder `cases` beside `testFile`. bash runs its `run` in a new folder that holds
 * its `files`, and must give its `stdout` and `status`. `needs` lists system programs that `run` doesn't name.
 */
export function testCases(testFile, env = {}) {
  const folder = new URL("cases/", testFile);
  for (const file of readdirSync(folder)) {
    const fields = parse(readFileSync(new URL(file, folder), "utf8"), { customTags: [BYTES] });
    const unknown = Object.keys(fields).find((key) => !FIELDS.includes(key));
    if (unknown) throw new Error(`${file}: a case has no field named ${unknown}`);
    const { why, needs = [], files = {}, run, stdout, status = 0 } = fields;
    const isSkipped = lacks(...needs, ...programsIn(run), ...impliedBy(run));
    test.skipIf(isSkipped).concurrent(`${file.replace(".yaml", "")}: ${why}`, async ({ scratch, expect }) => {
      scratch.write(files);
      const result = await scratch.run(`exec </dev/null\n${run}`, { env });
      expect({ stdout: result.bytes.toString("latin1"), status: result.status }, result.stderr).toEqual({
        stdout: Buffer.from(stdout).toString("latin1"),
        status,
      });
    });
  }
}
