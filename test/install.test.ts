import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { commands, libraries, root, version } from "../scripts/project.js";
import { lacks } from "./support/needs.js";
import { Scratch } from "./support/scratch.js";

const USE_ALL = String.raw`
  echo '<table><td>a &amp; b' | htmltable2tsv -s table
  printf '\033[1mbold\n' | ansistrip --screen 9x2
  mkdir -p d; touch d/a; splitdir --glob a d; rm -r d
  echo wrng | spellines --engine builtin --mode markdown
  quoteargs 'a b'
  echo '{ session_name: a, windows: [{}] }' | tmuxload --check - && panepid --help | head -1 && panesnap --version`;
const ALL_USED = `a & b\nbold\nd/dir_0001\t1\n-:1:1: wrng\n'a b'\nUsage: panepid [OPTION]... [PID]...\npanesnap (pipewrench) ${version}\n`;

const [README_INSTALL] = /^.*npm install -g [^#]*/m.exec(readFileSync(join(root, "README.md"), "utf8"));

// In order: each works with what the one before has left.
describe.skipIf(lacks("git"))("a fresh clone", () => {
  let scratch: Scratch;
  let env: Record<string, string>;

  async function succeed(script) {
    const { stdout, stderr, status } = await scratch.run(`set -e\n${script}`, { env });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  }

  /** With nothing of the checkout's on PATH. */
  const useInstalled = (prefix) => scratch.output(`PATH=$PWD/${prefix}/bin:$PATH${USE_ALL}`, { env });

  beforeAll(async () => {
    scratch = new Scratch();
    // npm needs this machine's way to its registry, but nothing that the running `npm test` has set.
    const inherited = Object.entries(process.env).filter(([name]) =>
      /proxy|cert|^npm_config_(?:registry|cafile)/i.test(name),
    );
    env = {
      ...Object.fromEntries(inherited),
      PATH: process.env.PATH.split(":")
        .filter((folder) => !folder.startsWith(root))
        .join(":"),
      TMPDIR: scratch.path,
      npm_config_userconfig: process.env.npm_config_userconfig ?? join(homedir(), ".npmrc"),
      npm_config_prefer_offline: "true",
      npm_config_audit: "false",
      npm_config_update_notifier: "false",
    };
    const files = execFileSync("git", ["ls-files", "-zco", "--exclude-standard"], { cwd: root, encoding: "utf8" });
    for (const file of files.split("\0").filter((name) => name && existsSync(join(root, name)))) {
      cpSync(join(root, file), join(scratch.path, "clone", file));
    }
    await succeed(
      "cd clone; git init -q; git add -A; git -c user.name=test -c user.email=test@localhost commit -qm all",
    );
  });
  afterAll(() => scratch.remove());

  test("npm start needs only Node", async () => {
    const output = await succeed(`
      mkdir bare; for program in node npm sh bash env mkdir touch; do ln -s "$(command -v $program)" bare; done
      cd clone; PATH=$HOME/bare npm start`);
    for (const shown of [
      "Mars\t1.52",
      "Fetching 100%",
      "d/dir_0003\t1",
      "guide.md:1:3: Geting",
      "'my dir'\n",
      "were skipped",
    ]) {
      expect(output).toContain(shown);
    }
    expect(await succeed("git -C clone status --porcelain")).toBe("");
  });

  test("the README's install command shows a failed build, and installs nothing", async () => {
    scratch.write({ "clone/packages/panesnap/src/cli.ts": "const = ;" });
    const { stderr, status } = await scratch.run(`cd clone; ${README_INSTALL}`, { env });
    await succeed("git -C clone checkout -q .; test ! -e .local");
    expect([stderr, status]).toEqual([expect.stringContaining("panesnap/src/cli.ts"), 1]);
  });

  test("the README's install command gives working commands", async () => {
    await succeed(`(cd clone; ${README_INSTALL}; mv *.tgz ../package.tgz; rm -r dist); mv .local packed`);
    expect(await useInstalled("packed")).toBe(ALL_USED);
    expect(readdirSync(join(scratch.path, "packed/share/man/man1"))).toEqual(
      commands.map((name) => `${name}.1`).sort(),
    );
  });

  test("the tarball installs offline with no warning, and the clone is as it was", async () => {
    const script =
      "mkdir -p strict/lib; npm install -g --offline --strict-allow-scripts --prefix strict ./package.tgz 2>&1";
    expect(await succeed(`${script}; git -C clone status --porcelain`)).toMatch(/^\s*added 1 package in \S+\n$/);
  });

  test("publint and attw find nothing", async () => {
    const output = await succeed(`PATH=$PATH:clone/node_modules/.bin
      publint run --strict package.tgz; attw package.tgz --profile node16 --no-definitely-typed --format ascii`);
    expect(output).toContain("All good");
  });

  test("the package holds its licences, and no source, test or path of the build", async () => {
    const installed = "packed/lib/node_modules/pipewrench";
    expect(readdirSync(join(scratch.path, installed))).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "docs",
      "package.json",
    ]);
    expect(await succeed(`find ${installed} -name '*.test.*' -o -name '*.map'; ! grep -rlF "$HOME" ${installed}`)).toBe(
      "",
    );
    const licensed = scratch.read(`${installed}/dist/THIRD-PARTY-LICENSES.txt`).match(/^\S+(?= [\d.]+ \()/gm);
    const bundled = readdirSync(join(root, "packages"))
      .flatMap((name) =>
        Object.keys(JSON.parse(scratch.read(`clone/packages/${name}/package.json`)).dependencies ?? {}),
      )
      .filter((name) => !name.startsWith("@pipewrench/"));
    expect(licensed).toEqual(expect.arrayContaining(bundled));
  });

  test("another project can import it, with types", async () => {
    const examples = ["library", "tmux"].flatMap((page) =>
      readFileSync(join(root, "docs", `${page}.md`), "utf8").match(/(?<=^```ts\n).*?(?=^```)/gms),
    );
    const compilerOptions = { strict: true, module: "nodenext", target: "esnext", noEmit: true, types: ["node"] };
    scratch.write({
      ...Object.fromEntries(examples.map((code, index) => [`user/${index}.mts`, code])),
      "user/wrong.mts":
        'import { quote } from "pipewrench/quoteargs";\n// @ts-expect-error\nquote([], { shell: "cmd" });',
      "user/package.json": "{}",
      "user/tsconfig.json": JSON.stringify({
        compilerOptions: { ...compilerOptions, typeRoots: ["../clone/node_modules/@types"] },
      }),
      "user/all.mjs": libraries
        .map(({ name }) => `console.log(Object.keys(await import("pipewrench/${name}")).join(" "));`)
        .join("\n"),
    });
    const exported = await succeed(
      "cd user; npm install --silent --offline ../package.tgz; ../clone/node_modules/.bin/tsc; node all.mjs",
    );
    // Each of these names is a promise to users.
    expect(exported.trimEnd().split("\n")).toEqual([
      "LimitError ToolError UsageError palette style unstyle usesColor",
      "readRows",
      "createStripStream strip",
      "flatten split splitFiles undo",
      "checkSpelling modeForName openChecker",
      "quote quoteBytes split splitBytes",
      "BadName MultipleFound NoServer NotFound OptionError Pane PaneRecording PaneSnapshot Server Session TmuxError " +
        "TmuxNotFound WaitTimeout Window WorkspaceError buildWorkspace defaultSize expandWorkspace findWorkspace " +
        "freezeSession readWorkspace testServer testSession",
    ]);
  });

  test("a global install from git gives working commands", async () => {
    await succeed('npm install -g --prefix "$PWD/from-git" "git+file://$PWD/clone"; mv clone moved; rm -rf .npm');
    expect(await useInstalled("from-git")).toBe(ALL_USED);
  });

  test("an edit is seen by the next run of the tests, and recompiles no kernel", async () => {
    const options = "moved/packages/ansistrip/src/options.ts";
    await succeed("cd moved; npm run build; touch ../built");
    scratch.write({ [options]: scratch.read(options).replace("Remove terminal control", "An edited line") });
    const help = await succeed("cd moved; npx vitest run test/layers >&2; dist/bin/ansistrip --help");
    expect(help).toContain("An edited line");
    expect(await succeed("find moved/packages/*/dist -type f -newer built")).toBe("");
  });
});
