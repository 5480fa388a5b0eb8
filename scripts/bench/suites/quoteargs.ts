import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Contest, extras } from "../contest.js";
import { Dice } from "../workloads.js";

function prepare(folder: string): void {
  const dice = new Dice();
  const word = (): string => `${dice.words(1 + dice.below(3))}${dice.below(10) === 0 ? "'s" : ""}.txt\0`;
  writeFileSync(join(folder, "words"), Array.from({ length: 1e6 }, word).join(""));
}

const SHLEX = `import shlex, sys; print("\\n".join(map(shlex.quote, sys.stdin.read().split("\\0")[:-1])))`;

function contest(options: string): Contest {
  return {
    title: `quoteargs ${options}`,
    input: "1,000,000 words",
    prepare,
    run: `quoteargs ${options} <words`,
    // The styles differ, so bash reads each back.
    outcome: `{ printf 'printf "%%s\\\\0" '; tr '\\n' ' '; } | bash`,
    peers: [
      { name: "Python `shlex.quote`", run: `python3 -c '${SHLEX}' <words`, needs: ["python3"] },
      { name: "`xargs -0 printf '%q '`", run: "xargs -0 printf '%q ' <words" },
    ],
  };
}

export const quoteargs = [contest("-0 --each"), ...extras(contest("-0"))];
