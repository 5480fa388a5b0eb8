import { type Contest, extras, type Peer } from "../contest.js";
import { bash } from "../shell.js";

const PERL_LOOP = `perl -e '
  chdir "d"; opendir D, "."; my @names = grep !/^\\./, readdir D;
  for my $i (0 .. $#names) {
    mkdir($to = sprintf "dir_%04d", $i / 1000 + 1) if $i % 1000 == 0;
    rename $names[$i], "$to/$names[$i]" or die $!;
  }'`;

const perl: Peer = { name: "Perl `readdir` and `rename`", run: PERL_LOOP, needs: ["perl"] };

const xargs: Peer = {
  name: "`xargs -0 mv`",
  run: `cd d; printf '%s\\0' * | xargs -0 -n 1000 sh -c 'to=$(mktemp -d dir_XXXXXXXX); mv -t "$to" -- "$@"' sh`,
};

const shellLoop: Peer = {
  name: "shell loop",
  run: `cd d; i=0; for f in *; do printf -v to dir_%04d $((i++ / 1000 + 1)); mkdir -p "$to"; mv -- "$f" "$to"; done`,
};

const python: Peer = {
  name: "Python `os.walk` and `os.link`",
  needs: ["python"],
  run: `/usr/bin/python3 -c '
import os, random
paths = sorted(os.path.join(folder, name)[2:] for folder, _, names in os.walk("d") for name in names)
random.Random(0).shuffle(paths)
made = set()
for i, path in enumerate(paths):
    to = os.path.join("e", "train" if i < len(paths) * .8 else "val" if i < len(paths) * .9 else "test", path)
    if (folder := os.path.dirname(to)) not in made:
        os.makedirs(folder, exist_ok=True)
        made.add(folder)
    os.link("d/" + path, to)'`,
};

const FLAT = `rm -rf d m; mkdir d; perl -e 'open F, ">", sprintf "d/IMG_%07d.jpg", $_ or die $! for 1 .. $ARGV[0]' $(cat count)`;

/** Makes `count` files of this size in `folder`, 1,000 to each subfolder if it is a tree. */
const files = (folder: string, size: number, isTree: boolean): string => `mkdir ${folder}; perl -e '
  for (0 .. $ARGV[1] - 1) {
    mkdir($in = ${isTree ? 'sprintf "$ARGV[0]/class_%04d", $_ / 1000' : "$ARGV[0]"}) if $_ % 1000 == 0;
    open F, ">", sprintf "$in/IMG_%07d.jpg", $_ or die $!; print F "x" x ${size};
  }' ${folder} $(cat count)`;

function contest(options: string, count: number, peers: Peer[], more: Partial<Contest> = {}): Contest {
  return {
    title: `splitdir${options}`,
    input: `${count.toLocaleString("en-US")} files`,
    prepare: (folder) => bash(folder, `echo ${count} >count`),
    reset: `${FLAT}; sync`,
    run: `splitdir${options} d`,
    outcome: "find d -type f -printf '%h\\n' | uniq -c | awk '{ print $1 }' | sort -n",
    peers,
    runs: 3,
    ...more,
  };
}

/** The files stay, so the tree is made only once. */
function treeContest(options: string, count: number, size: number, peers: Peer[], more: Partial<Contest>): Contest {
  return contest(options, count, peers, {
    input: `a tree of ${count.toLocaleString("en-US")} files`,
    prepare: (folder) => bash(folder, `echo ${count} >count; ${files("d", size, true)}`),
    reset: "rm -rf e; sync",
    outcome: "find e -type f | cut -d/ -f2 | sort | uniq -c",
    ...more,
  });
}

function copyContest(count: number, kibibytes: number): Contest {
  return treeContest(" -r --copy", count, kibibytes * 1024, [{ name: "`cp -a` and `sync`", run: "cp -a d e; sync" }], {
    input: `a tree of ${count.toLocaleString("en-US")} files of ${kibibytes} KiB`,
    run: "splitdir -r --copy --into e d",
    outcome: `find e -type f -size ${kibibytes}k | wc -l`,
  });
}

const SETS = "--sort shuffle --ratio train=80,val=10,test=10 --into e d";
/** A folder in memory, named after the contest's own, stands in for a memory card. */
const CARD = "/dev/shm/${PWD##*/}";

const acrossDevices = contest(
  " --into",
  20_000,
  [{ name: "`mv` and `sync`", run: `mkdir e; cd ${CARD}; mv -t "$OLDPWD/e" -- *; sync` }],
  {
    input: "20,000 files of 4 KiB, across devices",
    reset: `rm -rf e ${CARD}; ${files(CARD, 4096, false)}; sync`,
    tidy: `rm -rf ${CARD}`,
    run: `splitdir --into e ${CARD}`,
    outcome: `find e ${CARD} -type f -size 8 | cut -d/ -f1 | uniq -c`,
    runs: 7,
  },
);

/** In one contest with sorting, so that the two take turns and can be compared. */
const unsorted: Peer = { name: "`splitdir --sort none`", run: "splitdir --sort none d" };

export const splitdir = [
  contest("", 2000, [shellLoop]),
  contest("", 200_000, [perl, xargs, unsorted]),
  acrossDevices,
  contest("", 2_500_000, [], { runs: 0 }),
  ...extras(
    contest(" --manifest", 200_000, [{ name: "without it", run: "splitdir d" }], { run: "splitdir --manifest m d" }),
    treeContest(" -r --link --ratio", 100_000, 0, [python], { run: `splitdir -r --link ${SETS}` }),
    copyContest(2000, 512),
    copyContest(20_000, 16),
    treeContest(" -r --keep-together --ratio", 1_000_000, 0, [], {
      runs: 0,
      run: `splitdir -r --keep-together ${SETS}`,
    }),
    contest(" -0", 2_500_000, [], { runs: 0, run: "find d -maxdepth 1 -type f -print0 | splitdir -0 --into d" }),
  ),
];
