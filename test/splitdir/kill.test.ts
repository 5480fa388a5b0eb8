import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { lacksSecondDevice, layout, tampered, test } from "./support.js";

const FILES = `mkdir -p d p q; cd d; for name in a.jpg a.xmp b c.1 c.2 c.3 dir_0002; do echo "$name-data" >$name; done
  seq 20 >big; ln -s b link; cd ..; echo 1 >p/x; echo 2 >q/x; echo 3 >q/y`;
const CHANGES = "/^(rename|link|unlink|symlink|mkdir|rmdir|fsync|ftruncate|fchmod|utimensat)(at2?)?$";
const MOST_POINTS = 12 * Number(process.env.RUNS ?? 1);

const SCENARIOS = [
  ["by count", "", "splitdir -n 4 d"],
  ["into a begun series", "mkdir d/dir_0001; touch d/dir_0001/old", "splitdir -n 4 d"],
  ["--parts", "", "splitdir --parts 4 d"],
  ["--max-size", "", "splitdir --max-size 25 --sort size d"],
  ["--keep-together", "", "splitdir -n 3 --keep-together --sort size d"],
  ["--parts --keep-together", "", "splitdir --parts 3 --keep-together d"],
  ["--flatten", "splitdir -n 3 d", "splitdir --flatten d"],
  ["--undo", "splitdir -n 3 --manifest m d", "splitdir --undo m"],
  [
    "a list with clashes",
    "printf '%s\\0' p/x q/x q/y >list",
    "splitdir -n 2 --rename-clashes --files0-from list --into e",
  ],
  ["across devices", "", "splitdir -n 4 --into $FAR/e d"],
  ["--max-size across devices", "", "splitdir --max-size 25 --keep-together --into $FAR/e d"],
  ["--parts across devices", "", "splitdir --parts 2 --into $FAR/e d"],
  ["--undo across devices", "splitdir -n 4 --manifest m --into $FAR/e d", "splitdir --undo m"],
];

/** Each call that changes the disk, as strace counts it: its name, and the how-manieth of that name it is. */
function killPoints(trace) {
  const counts = {};
  const points = trace.match(/^\w+(?=\()/gm).map((call) => {
    counts[call] = (counts[call] ?? 0) + 1;
    return [call, counts[call]];
  });
  // The golden ratio spreads the picks evenly, but not in step with the calls' own rhythm.
  return points
    .map((point, index) => ({ point, rank: (index * 0.618034) % 1 }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_POINTS)
    .map(({ point }) => point);
}

describe.concurrent.skipIf(lacks("strace"))("kill -9, then the same command again", () => {
  for (const [name, setUp, command] of SCENARIOS) {
    test.skipIf(command.includes("FAR") && lacksSecondDevice)(name, async ({ scratch, far, expect }) => {
      const env = { FAR: far.path };
      const afresh = `rm -rf ./* $FAR/*; ${FILES}; ${setUp}\n`;
      const state = () => ({ ...layout(scratch.path), ...layout(far.path), m: "", trace: "" });

      await scratch.output(`${afresh} strace -o trace -e 'trace=${CHANGES}' ${command}`, { env });
      const points = killPoints(scratch.read("trace"));
      const uninterrupted = state();

      for (const [call, nth] of points) {
        const killed = await scratch.run(`${afresh} ${tampered(call, `signal=KILL:when=${nth}`, command)}; exit`, {
          env,
        });
        expect(killed.status, killed.stderr).toBe(137);
        expect(Object.values(state())).toEqual(expect.arrayContaining(Object.values(uninterrupted)));
        const again = await scratch.run(command, { env });
        // A list that is read again names files that have gone.
        const complaints = again.stderr.replace(
          /^splitdir: [pq]\/.: no such file.*\n|.*has no series to flatten.*\n/gm,
          "",
        );
        expect({ complaints, ...state() }, `killed at ${call} ${nth}`).toEqual({ complaints: "", ...uninterrupted });
      }
    });
  }
});
