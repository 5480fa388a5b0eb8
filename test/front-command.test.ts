import { describe } from "vitest";
import { subcommands } from "../scripts/project.js";
import { test } from "./support/scratch.js";

describe.concurrent("pipewrench", () => {
  test("lists every command", async ({ scratch, expect }) => {
    const listed = (await scratch.output("pipewrench")).replace(/\s+/g, " ");
    for (const { name, summary } of await subcommands()) expect(listed).toContain(`${name} ${summary}`);
  });

  test("hands a command its exact words, input and status", async ({ scratch, expect }) => {
    const script = String.raw`pipewrench quoteargs -s bash 007 --help --env-file $'\xff'; printf '\033[m' | pipewrench ansistrip --check`;
    expect(await scratch.run(script)).toEqual({ stdout: "007 --help --env-file $'\\377'\n-\n", stderr: "", status: 1 });
  });

  test.for([
    ["help splitdir", "splitdir --help"],
    ["help quoteargs --run", "quoteargs --help"],
    ["help", "pipewrench --help"],
  ])("%s is %s", async ([words, same], { scratch, expect }) => {
    expect(await scratch.output(`pipewrench ${words}`)).toBe(await scratch.output(same));
  });

  test.for([
    ["help spelines", "did you mean spellines?"],
    ["spelines", "unknown command 'spelines'; did you mean spellines?"],
    ["../bin/splitdir", "the commands are htmltable2tsv, ansistrip"],
    ["--no-color ansistrip", "put ansistrip first"],
  ])("refuses %s", async ([words, message], { scratch, expect }) => {
    expect(await scratch.run(`pipewrench ${words}`)).toEqual({
      stdout: "",
      stderr: expect.stringContaining(message),
      status: 2,
    });
  });
});
