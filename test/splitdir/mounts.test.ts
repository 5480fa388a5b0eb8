import { existsSync } from "node:fs";
import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { layout, test } from "./support.js";

const lacksDevice = (device) => process.getuid() !== 0 || !existsSync(device);

/** Runs `script` with mounts of its own, which end with it. It is skipped where `mounting` is not allowed. */
async function mounted({ scratch, skip }, mounting, script) {
  scratch.write({ script: `{ ${mounting}\n} &>/dev/null || exit 77\n${script}` });
  const result = await scratch.run("unshare -m bash script");
  skip(result.status === 77, "this file system can't be mounted here");
  return result;
}

/** Each shows the folder b at m. */
const SERVED = [
  [
    "sshfs",
    "printf '#!/bin/sh\\nexec /usr/lib/openssh/sftp-server\\n' >sftp; chmod +x sftp; sshfs -o ssh_command=$PWD/sftp x:$PWD/b m",
  ],
  ...["off", "writes"].map((mode) => [
    `rclone with cache mode ${mode}`,
    `rclone --config /dev/null mount --cache-dir $PWD/cache --vfs-cache-mode ${mode} --vfs-write-back 0 b m &
    until mountpoint m; do kill -0 $! || exit 77; sleep .1; done`,
  ]),
];

describe.concurrent.skipIf(lacksDevice("/dev/fuse"))("splitdir", () => {
  for (const [name, mounting] of SERVED) {
    test.skipIf(lacks(name.split(" ")[0]))(
      `leaves each file once, and whole, on ${name}`,
      async ({ scratch, skip, expect }) => {
        scratch.write({ "b/d/a": "a", "b/d/b": "b", "b/d/c": "c", "b/out/y": "y", "in/x": "x" });
        const script = `splitdir -n 2 m/d && splitdir --into m/e in && splitdir --into e m/out; echo $?; umount -l m; wait`;
        const { stdout, stderr } = await mounted({ scratch, skip }, `mkdir m; ${mounting}`, script);
        expect(stdout, stderr).toMatch(/\n0\n$/);
        const files = Object.entries(layout(scratch.path)).filter(([path]) => /^(b|in|e)\/.*[^/]$/.test(path));
        expect(files.map((file) => file.join("="))).toEqual([
          "b/d/dir_0001/a=a",
          "b/d/dir_0001/b=b",
          "b/d/dir_0002/c=c",
          "b/e/dir_0001/x=x",
          "e/dir_0001/y=y",
        ]);
      },
    );
  }

  // Newer versions of rclone can make symbolic links, and then upload a placeholder over the file that has replaced it.
  test.skipIf(lacks("sshfs", "strace")).for([
    ["hard links", "", 1],
    ["no hard links", "-e inject=link,linkat:error=EIO", 0],
  ])(
    "a FUSE mount gets placeholders only if it has hard links: %s",
    async ([, tampering, count], { scratch, skip, expect }) => {
      scratch.write({ "b/d/a": "a" });
      const script = `strace -o trace ${tampering} splitdir m/d; grep -c ^symlink trace; ls -A m/d/*; umount m`;
      const { stdout, stderr } = await mounted({ scratch, skip }, `mkdir m; ${SERVED[0][1]}`, script);
      expect(stdout, stderr).toBe(`m/d/dir_0001\t1\n${count}\na\n`);
    },
  );

  test.skipIf(lacks("mkfs.exfat", "mount.exfat-fuse"))(
    "copies nothing twice to exFAT, and undoes a move there with the old modes",
    async ({ scratch, skip, expect }) => {
      scratch.write({ "s/Birds Of Tin/a": "a", "s/Birds of Tin/b": "b", "s/Cedar/c": "c" });
      const mounting = `mkdir m; truncate -s 16M image; mkfs.exfat image; loop=$(losetup -f --show image) &&
      trap 'umount m; losetup -d $loop' EXIT && mount.exfat-fuse $loop m`;
      const script = `for n in 1 2; do splitdir -r --copy -n 2 --into m/copies s; echo $?; done; chmod 750 s/Cedar
      { splitdir -r --manifest moves --into m/moved s; splitdir --undo moves; } >/dev/null; stat -c %a s/Cedar`;
      const { stdout, stderr } = await mounted({ scratch, skip }, mounting, script);
      expect(stdout, stderr).toBe("m/copies/dir_0001\t2\nm/copies/dir_0002\t1\n0\n0\n750\n");
    },
  );
});

/** Has ext4 stop at once and write nothing more: EXT4_IOC_SHUTDOWN, with EXT4_GOING_FLAGS_NOLOGFLUSH. */
const CUT = `perl -e 'for (qw(S D)) { open my $disk, "<", $_ or die; ioctl $disk, 0x8004587d, my $how = pack "I", 2 or die }'`;

test.concurrent.skipIf(lacksDevice("/dev/loop-control") || lacks("strace", "perl", "mkfs.ext4")).for([
  ["as it names the copies", "strace -o /dev/null -e inject=renameat2:signal=KILL:when=30"],
  ["as it removes the originals", "strace -o /dev/null -e inject=unlink:signal=KILL:when=30"],
  ["just after its end", ""],
])("after a power cut %s, the same command leaves each file once", async ([, killing], { scratch, skip, expect }) => {
  const mounting = `for x in S D; do mkdir $x; truncate -s 16M $x.img; mkfs.ext4 -q $x.img; done
    up() { for x in S D; do mount -o loop,commit=300 $x.img $x || return; done; }; up`;
  const script = `mkdir S/s; for n in {1..60}; do echo $n >S/s/$n; done; sync -f S; move='splitdir -n 10 --into D/o S/s'
    ${killing} $move >/dev/null; ${killing ? "" : "sync -f D;"} ${CUT}; umount S D; up; $move >/dev/null
    ls -A S/s; cat D/o/*/* | sort -n | cmp - <(seq 60) && echo once; umount S D`;
  const { stdout, stderr } = await mounted({ scratch, skip }, mounting, script);
  expect(stdout, stderr).toBe("once\n");
});

test.skipIf(lacksDevice("/proc/self/ns/mnt"))(
  "hard links leave the lower layer of an overlay",
  async ({ scratch, skip, expect }) => {
    const mounting = `mkdir lower top m far; mount -t tmpfs x top && mount -t tmpfs x far && mkdir top/{upper,work} lower/d &&
    echo a >lower/d/a && ln lower/d/{a,b} && mount -t overlay x -o lowerdir=lower,upperdir=top/upper,workdir=top/work m`;
    const { stdout, stderr } = await mounted({ scratch, skip }, mounting, "splitdir --into far m/d; ls -A m/d");
    expect([stdout, stderr]).toEqual(["far/dir_0001\t2\n", ""]);
  },
);
