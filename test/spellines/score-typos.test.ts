import { root } from "../../scripts/project.js";
import { test } from "../support/scratch.js";

test("the scorer mines the typos that a history fixed, and counts those that are caught", async ({
  scratch,
  expect,
}) => {
  const commit = (edit, message) => `sed -i.old '${edit}' a.md; git commit -qam '${message}'`;
  scratch.write({
    "project/a.md": [
      "We recieve the mail.",
      "It is in the the box.",
      "It is form the north.",
      "The sky is blue.",
      "It has occured again.",
      "We need the lenght of it.",
      "It is definately so.\n",
    ].join("\n"),
  });
  await scratch.output(
    [
      "git config --global user.name a; git config --global user.email a@example.com",
      "cd project; git -c init.defaultBranch=main init -q; git add a.md; git commit -qm Start",
      commit("s/recieve/receive/; s/the the/the/", "Fix typos"),
      commit("s/form/from/; s/blue/green/", "Mend the spelling"),
      commit("s/occured/occurred/", "Fix typos found by codespell"),
      commit("s/lenght/length/", "Tidy up"),
    ].join("\n"),
  );
  const { stdout, stderr, status } = await scratch.run(
    `'${root}/node_modules/.bin/tsx' '${root}/scripts/score-typos/main.ts' --show project@main`,
  );
  expect(status).toBe(0);
  // Fixed, caught, and still there.
  expect(stdout).toMatch(/^\| project@[\da-f]+ \| 3 \| 2 \| 1 \|.*\n\| All \| 3 \| 2 \| 1 \|/m);
  expect(stderr).toMatch(/^spellines \S+ missed \w+\^:a\.md:3: form -> from\nspellines \S+ reported definately$/m);
});
