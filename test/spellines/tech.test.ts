import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openChecker } from "../../packages/spellines/src/index.js";
import { lacksAspell } from "./support.js";

for (const engine of ["aspell", "builtin"]) {
  describe.skipIf(engine === "aspell" && lacksAspell)(`tech, with the ${engine} engine,`, () => {
    let checker = null;
    beforeAll(async () => {
      checker = await openChecker({ engine, tech: true, mode: "markdown", personal: ["frobnix", "zorpery", "Blatt"] });
    });
    afterAll(() => checker.close());

    test.each([
      ["computing words", "Async middleware's localhost, mutexes and namespaces", []],
      ["short words", "qq zxc qqq's", []],
      ["acronyms", "XQZT XQZTs XQZT's", []],
      ["a shouted typo", "DO NOT RECIEVE", ["RECIEVE"]],
      ["a held shift key", "THis and OAuth", ["THis"]],
      ["plurals of listed words", "frobnixes Zorperies Blatts frobnixs", ["frobnixs"]],
      ["wrong plurals of English words", "entrys classs", ["entrys", "classs"]],
      ["camel case", "getUserName XMLGardenRequests atLeast myFrobnixes getUsreName", ["getUsreName"]],
      ["names in code", "Call `quuxify()` to quuxify, or zorpify.\n\n    makeBlorb()\n\nTwo blorbs", ["zorpify"]],
      ["a known misspelling in code", "We recieve with `recieve()`", ["recieve"]],
      ["names in link targets", "[Confgiuration](#confgiuration), [Zorblax](zorblax)", ["Confgiuration"]],
    ])("judges %s", async (_, text, expected) => {
      expect((await checker.check(text)).map(({ word }) => word)).toEqual(expected);
    });

    test("keeps a file's names to that file", async () => {
      expect(await checker.check("`quuxify` quuxify")).toEqual([]);
      expect(await checker.check("quuxify")).toHaveLength(1);
    });
  });
}

test.skipIf(lacksAspell).each([
  [[], []],
  [["code-comments"], ["coment"]],
  [["front-matter,code-comments"], ["titel", "coment"]],
])("also %j", async (also, expected) => {
  const checker = await openChecker({ also });
  const findings = await checker.check("---\ntitle: A titel\nslug: qq\n---\n```sh\nqq # a coment\n```\n", "markdown");
  await checker.close();
  expect(findings.map(({ word }) => word)).toEqual(expected);
});
