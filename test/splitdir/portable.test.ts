import { readFileSync } from "node:fs";
import { describe } from "vitest";
import { lacks, programsIn } from "../support/needs.js";
import { test } from "./support.js";

describe.concurrent.each(["splitdir", "splitdir-unharmed", "splitdir-ways"])(
  "the cases of %s, without libc",
  (group) => {
    const lines = readFileSync(new URL(`../cases/${group}.jsonl`, import.meta.url), "utf8")
      .trimEnd()
      .split("\n");
    for (const { name, files, run, stdout, status } of lines.map((line) => JSON.parse(line))) {
      test.skipIf(lacks(...programsIn(run)))(name, async ({ scratch, expect }) => {
        scratch.write(files);
        expect(await scratch.run(run, { env: { PIPEWRENCH_PORTABLE: "1" } })).toMatchObject({ stdout, status });
      });
    }
  },
);
