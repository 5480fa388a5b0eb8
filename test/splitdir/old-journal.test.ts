import { describe } from "vitest";
import { lacksSecondDevice, test } from "./support.js";

/** Makes a lock as the last release left it when it was killed. `note PART JSON` adds to the journal in it. */
const killedIn = (
  destination,
) => `L=${destination}/.splitdir.lock; mkdir -p $L; touch $L/27641.167789.0@box+ce9f5b17+4026531836
  note() { printf '\\n%s' "$2" | tr "'" '"' >>$L/$1; }; step() { note steps "{'method':'move','from':'$1','to':'$2'}"; }
  folder() { note folders "{'folder':'$PWD/d/$1',$2'root':'$PWD/d'}"; }`;

describe.concurrent("a run that the last release began", () => {
  test.for([
    [
      "between two names of one file, across devices",
      "$FAR",
      `mkdir -p d/{x,y} $FAR/dir_0001/{x,y}; echo 1 >d/x/a; echo 2 >d/y/b; ln d/y/{b,c}; folder x; folder y
      for f in x/a y/b y/c; do step $PWD/d/$f $FAR/dir_0001/$f; done
      cp -p {d,$FAR/dir_0001}/x/a; cp -p {d,$FAR/dir_0001}/y/b; ln $FAR/dir_0001/y/b $L/2.part
      note links "{'inode':'$(stat -c %d:%i:%.9Y d/y/b | tr -d .)','copy':'$FAR/dir_0001/y/b'}"`,
      "-r --into $FAR d",
      "d/ dir_0001/x/a=1 dir_0001/y/b=2,2 dir_0001/y/c=2,2",
    ],
    [
      "as it removed an original",
      "$FAR",
      `mkdir -p d/{x,y} $FAR/dir_0001/{x,y}; echo 1 >$FAR/dir_0001/x/a; echo 2 | tee d/y/.pipewrench~b >$FAR/dir_0001/y/b
      folder x; folder y; for f in x/a y/b; do step $PWD/d/$f $FAR/dir_0001/$f; done; note steps "{'method':'mo"`,
      "-r --into $FAR d",
      "d/ dir_0001/x/a=1 dir_0001/y/b=2",
    ],
    [
      "in a renamed group of a list",
      "e",
      `mkdir p q e/dir_0001; echo 1 >e/dir_0001/x.jpg; echo 2 >e/dir_0001/x~2.jpg; echo 3 >q/x.xmp
      note units "{'source':'','key':'x','unit':'q/x','directory':'dir_0001','number':2,'first':'$PWD/e/dir_0001/x~2.jpg'}"`,
      "--keep-together --rename-clashes --files-from <(echo q/x.xmp) --into e",
      "e/dir_0001/x.jpg=1 e/dir_0001/x~2.jpg=2 e/dir_0001/x~2.xmp=3 p/ q/",
    ],
    [
      "between a picture and its later sidecar",
      "d",
      `mkdir d/2001; echo 1 >d/2001/a.jpg; echo 2 >d/a.xmp
      note units "{'source':'$PWD/d/','key':'a','unit':'/a','directory':'2001','number':1,'first':'$PWD/d/2001/a.jpg'}"`,
      "--by year --keep-together d",
      "d/2001/a.jpg=1 d/2001/a.xmp=2",
    ],
    [
      "before it removed a folder that it had kept whole",
      "d",
      `mkdir -p d/{z/e,w/e,dir_0001/z/e}; echo 1 >d/dir_0001/z/a; folder z
      for f in z w; do folder $f/e "'replica':'$PWD/d/dir_0001/$f/e/',"; done`,
      "-r --keep-folders d",
      "d/dir_0001/z/a=1 d/dir_0001/z/e/ d/w/e/",
    ],
    [
      "between a link and an unlink",
      "d",
      "mkdir d/dir_0001; echo 1 >d/.pipewrench~a; ln d/.pipewrench~a d/dir_0001/a; step $PWD/d/{,dir_0001/}a",
      "d",
      "d/dir_0001/a=1",
    ],
    [
      "with an empty file holding a name",
      "d",
      "mkdir d/dir_0001; echo 1 >d/dir_0001/.pipewrench~a; (umask 777; : >d/dir_0001/a); step $PWD/d/{,dir_0001/}a",
      "d",
      "d/dir_0001/a=1",
    ],
  ])("is finished after a kill %s", async ([, destination, left, words, expected], { scratch, far, expect, skip }) => {
    skip(destination === "$FAR" && lacksSecondDevice);
    const script = `${killedIn(destination)}; ${left}; splitdir ${words} >/dev/null
      find . $FAR -mindepth 1 -type d -empty -printf '%P/\\n' -o ! -type d -printf '%P=' \\
        '(' -links +1 -printf '%n,' -o -true ')' -exec cat {} ';' -empty -printf '\\n' | LC_ALL=C sort | xargs`;
    expect(await scratch.output(script, { env: { FAR: far.path } })).toBe(`${expected}\n`);
  });
});
