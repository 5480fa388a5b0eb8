import { describe, test } from "vitest";
import { checkSpelling } from "../../packages/spellines/src/index.js";

/** The marker stands on the second line, and `closing` on the fourth. Each line has a typo. */
async function linesReported(marker, closing = "", lineEnd = "\n") {
  const lines = ["", marker, "", closing, ""].map((comment) => `# We recieve it. ${comment && `# ${comment}`}`);
  const findings = await checkSpelling(lines.join(lineEnd), { typos: true, mode: "python" });
  return findings.map(({ line }) => line).join("");
}

describe("a marker", () => {
  test.for([
    ["spellines:ignore", "1345"],
    ["spellines:ignore-next", "145"],
    ["spellchecker:disable-line", "1345"],
    ["spellchecker:ignore", "1345"],
    ["spellchecker:ignore-next-line", "145"],
    ["typos: ignore", "1345"],
    ["cSpell:disable-next-line", "145"],
    ["spell-checker: disable", "12"],
    ["cspell:ignore other, Recieve", ""],
    ["cspell:words recieve", ""],
    ["cspell:ignore other", "12345"],
    ["codespell:ignore", "1345"],
    ["codespell:ignore other,recieve", "1345"],
    ["codespell:ignore other", "12345"],
    ["codespell:ignore-next-line recieve", "145"],
    ["Fix typos: disable was wrong", "12345"],
    ["mytypos:off", "12345"],
    ["cspell:offer", "12345"],
  ])("%s leaves the lines %j", async ([marker, lines], { expect }) => {
    for (const lineEnd of ["\n", "\r\n", "\r"]) expect(await linesReported(marker, "", lineEnd)).toBe(lines);
  });

  test.for([
    ["spellchecker:off", "spellchecker:on"],
    ["cspell:disable", "cspell:enable"],
    ["codespell:ignore-begin", "codespell:ignore-end"],
  ])("%s reaches to %s", async ([off, on], { expect }) => {
    expect(await linesReported(off, on)).toBe("125");
  });

  test.for([
    [{ mode: "text" }, 1],
    [{ mode: "markdown" }, 0],
    [{ mode: "text", tech: true }, 0],
    [{ mode: "text", typos: true }, 0],
  ])("of another checker, with %j, leaves %i findings", async ([options, count], { expect }) => {
    const findings = await checkSpelling("We recieve it. spellchecker:disable-line", { engine: "builtin", ...options });
    expect(findings.filter(({ word }) => word === "recieve")).toHaveLength(count);
  });

  test("that a page only tells of doesn't end its checking", async ({ expect }) => {
    const page = "Write `cspell:disable`, or:\n\n```\n# spellchecker:off\n```\n\nWe recieve it.\n";
    expect(await checkSpelling(page, { typos: true, mode: "markdown" })).toMatchObject([{ line: 7 }]);
  });
});
