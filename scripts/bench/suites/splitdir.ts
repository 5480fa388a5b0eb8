import type { Contest, Peer } from "../contest.js";
import { bash } from "../shell.js";

const perlLoop = (order: string): string => `perl -e '
  chdir "d"; opendir D, "."; my @names = ${order} grep !/^\\./, readdir D;
  for my $i (0 .. $#names) {
    mkdir($to = sprintf "dir_%04d", $i / 1000 + 1) if $i % 1000 == 0;
    rename $names[$i], "$to/$names[$i]" or die $!;
  }'`;

const perl: Peer = { name: "Perl `readdir` and `rename`", run: perlLoop(""), needs: ["perl"] };

const xargs: Peer = {
  name: "`xargs -0 mv`",
  run: `cd d; printf '%s\\0' * | xargs -0 -n 1000 sh -c 'to=$(mktemp -d dir_XXXXXXXX); mv -t "$to" -- "$@"' sh`,
};

const shellLoop: Peer = {
  name: "shell loop",
  run: `cd d; i=0; for f in *; do printf -v to dir_%04d $((i++ / 1000 + 1)); mkdir -p "$to"; mv -- "$f" "$to"; done`,
};

function contest(options: string, count: number, peers: Peer[], more: Partial<Contest> = {}): Contest {
  return {
    title: `splitdir${options}`,
    input: `${count.toLocaleString("en-US")} files`,
    prepare: (folder, scale) => bash(folder, `echo ${count * scale} >count`),
    reset: `rm -rf d; mkdir d; perl -e 'open F, ">", sprintf "d/IMG_%07d.jpg", $_ or die $! for 1 .. $ARGV[0]' $(cat count); sync`,
    run: `splitdir${options} d`,
    outcome: "find d -type f -printf '%h\\n' | uniq -c | awk '{ print $1 }' | sort -n",
    peers,
    runs: 3,
    ...more,
  };
}

export const splitdir = [
  contest(" --sort none", 200_000, [perl], { growth: true }),
  contest("", 200_000, [perl, { ...perl, name: "the same, sorted", run: perlLoop("sort") }, xargs], { growth: true }),
  contest("", 2000, [shellLoop]),
  contest("", 2_500_000, [], { runs: 0 }),
  contest(" -0", 2_500_000, [], { runs: 0, run: "find d -maxdepth 1 -type f -print0 | splitdir -0 --into d" }),
];
