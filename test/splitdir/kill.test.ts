import { existsSync } from "node:fs";
import { describe } from "vitest";
import { undo } from "../../packages/splitdir/src/index.js";
import { lacks } from "../support/needs.js";
import { lacksSecondDevice, layout, PATHS, test } from "./support.js";

const FILES = `mkdir -p d p q; cd d; for name in a.jpg a.xmp b c.1 c.2 c.3 dir_0002; do echo "$name-data" >$name; done
  seq 20 >big; ln -s b link; cd ..; echo 1 >p/x; echo 2 >q/x; echo 3 >q/y`;
const PAIR = "mkdir -p d/x; echo picture >d/x/a.jpg; echo sidecar >d/a.xmp; ln d/a.xmp d/b";
const TREE = `mkdir -p d/{images,labels,z/deep,z/empty}; chmod 750 d/z; cd d; for n in 1 2 3; do echo i$n >images/$n.jpg
  echo l$n >labels/$n.txt; done; echo z >z/deep/file; echo 42 >42; cd ..`;
const CLASHES = `mkdir -p p q; echo 1 >p/x.jpg; echo 2 >q/x.jpg; echo 3 >q/x.xmp; echo 4 >q/y; printf '%s\\0' p/* q/* >list`;
const DATED = `${FILES}; touch -d 2020-01-05 d/a.jpg d/c.1; touch -d 2021-02-05 d/a.xmp d/c.2`;
const SETS = "-r --keep-together --sort shuffle --ratio a=2,b=1";
const REFUSING = "-e inject=renameat2:error=EINVAL -e inject=link,linkat:error=EPERM";

/** These are killed at every call that changes anything, on both paths. */
const IN_FULL = [
  ["on one device", PAIR, "splitdir -r -n 2 --keep-together --manifest m d"],
  ["across devices", PAIR, "splitdir -r -n 2 --keep-together --manifest m --into $FAR/e d"],
];

/** These are killed at a spread of such calls. RUNS=99 makes it all of them. */
const SAMPLED = [
  ["by count", FILES, "splitdir -n 4 d"],
  ["into a begun series", `${FILES}; mkdir d/dir_0001; touch d/dir_0001/old`, "splitdir -n 4 d"],
  ["--parts", FILES, "splitdir --parts 4 d"],
  ["--max-size", FILES, "splitdir --max-size 25 --sort size d"],
  ["--keep-together", FILES, "splitdir -n 3 --keep-together --sort size d"],
  ["--parts --keep-together", FILES, "splitdir --parts 3 --keep-together d"],
  ["--flatten", `${FILES}; splitdir -n 3 d`, "splitdir --flatten d"],
  ["--undo", `${FILES}; splitdir -n 3 --manifest m d`, "splitdir --undo m"],
  ["a list", CLASHES, "splitdir -n 2 --rename-clashes --manifest m --files0-from list --into e"],
  ["renamed groups", CLASHES, "splitdir --keep-together --rename-clashes --manifest m --files0-from list --into e"],
  ["--max-size across devices", FILES, "splitdir --max-size 25 --keep-together --into $FAR/e d"],
  ["--parts across devices", FILES, "splitdir --parts 2 --into $FAR/e d"],
  ["--undo across devices", `${TREE}; splitdir -r -n 4 --manifest m --into $FAR/e d`, "splitdir --undo m"],
  ["--keep-folders", TREE, "splitdir -r --keep-folders -n 4 --manifest m d"],
  ["--flatten -r", `${TREE}; splitdir -r -n 2 d`, "splitdir -r --flatten d"],
  ["--ratio", TREE, `splitdir ${SETS} --manifest m d`],
  ["--stratify", TREE, "splitdir -r --group-by '^\\d' --stratify --sort size --ratio a=1,b=1 --manifest m d"],
  ["--by month", DATED, "splitdir --by month --keep-together --manifest m d"],
  ["--by hash", TREE, "splitdir -r --by hash --keep-together --manifest m d"],
  ["--copy", TREE, `splitdir ${SETS} --copy --manifest m --into $FAR/e d`],
  ["--copy of a list", CLASHES, "splitdir --copy --keep-together --rename-clashes --files0-from list --into e"],
  ["--link", DATED, "splitdir --link --by year --keep-together --manifest m d"],
  ["--symlink", TREE, "splitdir -r --symlink --max-size 7 --manifest m --into e d"],
  ["--undo of copies", `${TREE}; splitdir -r --copy -n 3 --manifest m --into e d`, "splitdir --undo m"],
];

const CALLS = `/^((rename|link|unlink|symlink|mkdir|open)(at2?)?|rmdir|fsync|syncfs|ftruncate|f?chmod|[fl]chown|utimensat|fsetxattr|p?write(64)?|copy_file_range)$`;
const SAMPLE = 3 * Number(process.env.RUNS ?? 1);

/** For each call that changes the disk, strace's options to kill the run there. */
function killPoints(trace, most) {
  const counts = {};
  const points = trace.split("\n").flatMap((line) => {
    const [, call, file] = /^(\w+)\((?:\d+<([^>]*)>)?/.exec(line) ?? [];
    // Node's own writes to its pipes vary from run to run, so writes are counted for each file.
    const kind = call === "write" ? `-P '${file}' -e inject=write` : `-e inject=${call}`;
    counts[kind] = (counts[kind] ?? 0) + 1;
    const isReading = call?.startsWith("open") && !line.includes("O_CREAT");
    const changes = call && (file ?? line).includes("/pw-") && !line.includes(" = -1 ") && !isReading;
    return changes ? [`${kind}:signal=KILL:when=${counts[kind]}`] : [];
  });
  // The golden ratio spreads the picks evenly, but not in step with the calls' own rhythm.
  return points
    .map((point, index) => ({ point, rank: ((index + 1) * 0.618034) % 1 }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ point }) => point);
}

const NOTICES = /.*(has no series to flatten|will no longer lead to|which takes .* over|could not keep).*\n/g;

async function killEverywhere({ scratch, far, expect }, [, setUp, command], { env: pathEnv, most, tampering = "" }) {
  const env = { FAR: far.path, ...pathEnv };
  await scratch.run(`${setUp}; mkdir .start $FAR/.start; cp -a * .start; cp -a $FAR/* $FAR/.start`, { env });
  const afresh = "rm -rf ./* $FAR/* .splitdir.lock; cp -a .start/* .; cp -a $FAR/.start/. $FAR\n";
  const state = () => {
    const all = Object.entries({ ...layout(scratch.path, true), ...layout(far.path, true) });
    return Object.fromEntries(all.filter(([path]) => !/^(\.start\/|m$|trace$)/.test(path)));
  };
  const contents = (entries) =>
    Object.keys(entries)
      .filter((path) => !path.endsWith("/"))
      .map((path) => entries[path].replace(/^.*\n/, ""));
  const before = state();
  async function expectToUndo(where) {
    expect((await undo(`${scratch.path}/m`)).problems, where).toBe(0);
    const { "e/": _, ...undone } = state();
    expect(undone, where).toEqual(before);
  }

  const traced = await scratch.run(`${afresh} strace -y -o trace -e 'trace=${CALLS}' ${tampering} ${command}`, { env });
  expect(traced.status, traced.stderr).toBe(0);
  // strace's -P would turn off the other tampering.
  const points = killPoints(scratch.read("trace"), most).filter((point) => !(tampering && point.startsWith("-P")));
  const uninterrupted = state();
  expect(uninterrupted).not.toEqual(before);

  for (const where of points) {
    const killing = `strace -o /dev/null ${tampering} ${where} ${command}`;
    expect((await scratch.run(`${afresh} ${killing}; exit`, { env })).status, where).toBe(137);
    expect(contents(state()), where).toEqual(
      expect.arrayContaining(contents(uninterrupted).filter((text) => contents(before).includes(text))),
    );
    const planned = most < Infinity && (await scratch.run(`${command} --dry-run`, { env })).stdout;
    const again = await scratch.run(`${command} -v`, { env });
    expect({ complaints: again.stderr.replace(NOTICES, ""), ...state() }, where).toEqual({
      complaints: "",
      ...uninterrupted,
    });
    if (planned !== false) expect(again.stdout, where).toBe(planned);
    if (!command.includes("--manifest")) continue;
    await expectToUndo(where);
    if (most === Infinity) continue;
    await scratch.run(`${afresh} ${killing}; exit`, { env });
    // Until the manifest has a line, --undo does not know which lock to clear.
    if (existsSync(`${scratch.path}/m`) && scratch.read("m").includes("\t"))
      await expectToUndo(`${where}, not resumed`);
  }
}

describe.concurrent.skipIf(lacks("strace")).each(PATHS)(
  "on the $name path, kill -9 and then the same command",
  ({ env }) => {
    for (const scenario of [...IN_FULL, ...SAMPLED]) {
      const most = IN_FULL.includes(scenario) ? Infinity : SAMPLE;
      test.skipIf(scenario.join().includes("FAR") && lacksSecondDevice)(scenario[0], ({ scratch, far, expect }) =>
        killEverywhere({ scratch, far, expect }, scenario, { env, most }),
      );
    }
  },
);

test.skipIf(lacks("strace"))(
  "kill -9 where there are no hard links and rename would replace",
  ({ scratch, far, expect }) =>
    killEverywhere({ scratch, far, expect }, ["", "mkdir d; echo a >d/a; : >d/empty", "splitdir --manifest m d"], {
      most: Infinity,
      tampering: REFUSING,
    }),
);
