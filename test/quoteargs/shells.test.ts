import fc from "fast-check";
import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";
import { lacksSshd, startSshd } from "../support/sshd.js";
import { test as testInTmux } from "../support/tmux.js";
import { anyWord, fields, HELPERS, nulEnded, oneLineWord, printableWord, sample } from "./words.js";

const READERS = [
  ...["dash", "bash", "busybox sh", "ksh", "mksh", "zsh -f"].map((reader) => ["sh", reader]),
  ["sh", "zsh -f -o rcquotes -o magicequalsubst -o extendedglob"],
  ["bash", "bash"],
  ["zsh", "zsh -f"],
  ["ksh", "ksh"],
  ["ksh", "mksh"],
  ["fish", "fish -N"],
  ["csh", "tcsh -f"],
];

async function expectBack({ scratch, expect }, words, script) {
  scratch.write({ ...HELPERS, words: nulEnded(words), command: nulEnded(["./show", ...words]) });
  const { bytes, stderr } = await scratch.run(`chmod +x show; ${script}`);
  // So many words pass cron's limit.
  const unexpected = stderr.replace(/^quoteargs: .*Debian's crontab takes.*\n/, "");
  expect({ words: fields(bytes), stderr: unexpected }).toEqual({ words: fields(nulEnded(words)), stderr: "" });
}

describe.concurrent("random words come back", () => {
  for (const [shell, reader] of READERS) {
    for (const locale of ["C", "C.UTF-8"]) {
      test.skipIf(lacks(reader.split(" ")[0]))(`-s ${shell}, from ${reader} in ${locale}`, ({ scratch, expect }) =>
        expectBack(
          { scratch, expect },
          sample(anyWord, 1500),
          `quoteargs -s ${shell} -0 <command >line; LC_ALL=${locale} ${reader} line`,
        ),
      );
    }
  }

  for (const [shell, reader, all] of [
    ["bash", "bash", '"${a[@]}"'],
    ["zsh", "zsh -f", '"${a[@]}"'],
    ["ksh", "ksh", '"${a[@]}"'],
    ["ksh", "mksh", '"${a[@]}"'],
    ["fish", "fish -N", "$a"],
  ]) {
    test.skipIf(lacks(reader.split(" ")[0]))(`--array, from ${reader}`, ({ scratch, expect }) =>
      expectBack(
        { scratch, expect },
        ["x=1", "-n", ...sample(anyWord, 500)],
        `{ quoteargs -s ${shell} --array a -0 <words; echo './show ${all}'; } >line; ${reader} line`,
      ),
    );
  }

  test("from --run", ({ scratch, expect }) =>
    expectBack({ scratch, expect }, sample(anyWord, 1500), "quoteargs --run -0 <command 2>/dev/null"));

  test.for(["printf", "env printf"])("through --split, from %s %%q", (printf, { scratch, expect }) =>
    expectBack(
      { scratch, expect },
      // coreutils 9.1 misquotes a word that has a quote and ends in an unprintable byte.
      sample(anyWord, 1500).filter((word) => printf === "printf" || !word.includes("'")),
      `while IFS= LC_ALL=C read -rd '' w; do set -- "$@" "$w"; done <words; ${printf} '%q ' "$@" | quoteargs --split -z`,
    ),
  );
});

const LOGINS = { sh: "dash", bash: "bash", zsh: "zsh", ksh: "ksh", fish: "fish", csh: "tcsh" };

// What cron does to a command. Debian's also halves a pair of backslashes.
const CRON = String.raw`s/(?<!\\)%.*//; s/\\(.)/$1 eq "%" || ($1 eq "\\" && $ENV{DEBIAN}) ? $1 : $&/ge`;

describe.concurrent.skipIf(lacks(...Object.values(LOGINS), "make", "perl") || lacksSshd())(
  "through stacks of layers",
  () => {
    const stacks = fc.sample(fc.array(fc.constantFrom(...Object.keys(LOGINS)), { minLength: 1, maxLength: 3 }), 8);
    const starts = {
      nothing: (via, hops) => `${hops} "$(quoteargs ${via("")})"`,
      make: (via, hops) => `printf 'a:\\n\\t${hops} %s\\n' "$(quoteargs ${via("make,")})" >Makefile; make -s`,
      cron: (via, hops) => `echo "${hops} $(quoteargs ${via("cron,")})" | DEBIAN=1 perl -pe '${CRON}' | sh`,
    };
    for (const [start, script] of Object.entries(starts)) {
      test.for(stacks.map((stack) => [stack]))(`${start}, then ssh to %j`, async ([stack], { scratch, expect }) => {
        await startSshd(scratch);
        const via = (first) => `-s ${stack.at(-1)} --via ${first}${stack.map(() => "ssh")} -0 <command`;
        const hops = stack.map((shell) => `ssh ${LOGINS[shell]}`).join(" ");
        const canEscapeNewlines = !["sh", "csh"].includes(stack.at(-1));
        return expectBack(
          { scratch, expect },
          fc.sample(canEscapeNewlines ? anyWord : oneLineWord, 200),
          script(via, hops),
        );
      });
    }

    test.for(Object.values(LOGINS))("ssh to %s, with no --shell", async (login, { scratch, expect }) => {
      await startSshd(scratch);
      const words = ["\\\\server\\share", "a!b", ...fc.sample(login === "tcsh" ? oneLineWord : anyWord, 600)];
      await expectBack({ scratch, expect }, words, `ssh ${login} "$(quoteargs --via ssh -0 <command)"`);
    });

    test.for([
      ["make", `printf 'a:\\n\\t%s\\n' "$(quoteargs --via make -0 <command)" >Makefile; make -s`],
      ["Debian's cron", `quoteargs --via cron -0 <command | DEBIAN=1 perl -pe '${CRON}' | sh`],
      ["cronie", `quoteargs --via cron -0 <command | perl -pe '${CRON}' | sh`],
    ])("%s alone", ([, script], { scratch, expect }) =>
      expectBack({ scratch, expect }, fc.sample(oneLineWord, 1500), script),
    );
  },
);

for (const [shell, command, word, via] of [
  ["bash", "bash --norc", anyWord, "tmux"],
  ["zsh", "zsh -f", anyWord, "tmux"],
  ["fish", "fish -N -P", anyWord, "tmux"],
  ["csh", "tcsh -f", printableWord, "tmux"],
  ["sh", "dash", printableWord, "tmux"],
  ["bash", "zsh -f", anyWord, "tmux,ssh"],
]) {
  const title = `--via ${via} -s ${shell} can be typed at ${command}`;
  const isSkipped = lacks("tmux", command.split(" ")[0]) || (via !== "tmux" && lacksSshd());
  testInTmux.skipIf(isSkipped)(title, async ({ scratch, terminal, expect }) => {
    if (via !== "tmux") await startSshd(scratch);
    const words = fc.sample(word, 100);
    const save = `#!/bin/sh\nprintf '%s\\0' "$@" >part; mv part got\n`;
    scratch.write({ ...HELPERS, save, command: nulEnded(["./save", ...words]) });
    const { pane } = await terminal({ shell: command });
    const line = `${via === "tmux" ? "" : ".sshd/bin/ssh bash "}$(quoteargs -s ${shell} --via ${via} -0 <command)`;
    await scratch.output(`chmod +x save; tmux -S sock send-keys -t ${pane} "${line}" Enter`);
    await expect.poll(() => fields(scratch.read("got", null))).toEqual(fields(nulEnded(words)));
  });
}
