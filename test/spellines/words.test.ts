import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";
import { lacksAspell } from "./support.js";

const SAMPLE_SIZE = 1500;

describe.concurrent.skipIf(lacksAspell)("a word", () => {
  for (const language of ["fr", "uk", "da", "fa", "he", "pt_BR"]) {
    test.skipIf(lacks(`aspell-${language.toLowerCase().replace("_", "-")}`))(
      `that is an entry of aspell's ${language} is accepted`,
      async ({ scratch, expect }) => {
        const aspell = `aspell -d ${language} --encoding=utf-8`;
        const entries = (await scratch.output(`${aspell} dump master | cut -d/ -f1`)).trimEnd().split("\n");
        const spread = (all) => all.filter((_, index) => index % Math.ceil(all.length / SAMPLE_SIZE) === 0);
        const sample = [entries, entries.filter((entry) => /[-."\u200c]/.test(entry))].flatMap(spread);
        scratch.write({ all: sample.join("\n") });
        // A few entries are only stems, which aspell itself refuses.
        const refused = new Set((await scratch.output(`${aspell} --mode=none list <all`)).split("\n"));
        scratch.write({ sample: sample.filter((entry) => !refused.has(entry)).join("\n") });
        expect([sample.length > SAMPLE_SIZE, refused.size < 10]).toEqual([true, true]);
        expect(await scratch.output(`spellines -d ${language} sample`)).toBe("");
      },
    );
  }

  for (const [options, needs, text, words] of [
    ["-d fr", "fr", "Ce week‑end-là, pêle-mêle, un week-ennd", ["week", "ennd"]],
    ["-d en_US -d fr", "fr", "the pêle-mêle, pêle", ["pêle"]],
    ["-d da", "da", "osv. men osv og fejll.", ["osv", "fejll"]],
    ["-d uk", "uk", "м’ясо мʼясо м'ясо м’ясоо", ["м’ясоо"]],
    ["-d he", "he", 'שָׁלוֹם צה"ל צה״ל ג׳ירפה', []],
    ["-d fa", "fa", "کتاب\u200cخانه کتاب\u200cخخخانه", ["کتاب\u200cخخخانه"]],
    ["-d de", "de", "Auf\u200clage, Silben\u00adtren\u00adnung, Fehl\u00adr", ["Fehlr"]],
    ['-d de -p <(echo "dosn\'t")', "de", "dosn't dosn", ["dosn"]],
    ["-d en-gb", "en", "colour color", ["color"]],
    ["", "en", "Wrocław's Łukasz 使用wrng来 Michał2 is'nt", ["Wrocław's", "Łukasz", "wrng", "is'nt"]],
    ["-p <(echo μBlokk)", "en", "μBlokk Blokk", ["Blokk"]],
    ["--min-length 5", "en", "wrng re\u0301al wrngg", ["wrngg"]],
  ]) {
    test.skipIf(lacks(`aspell-${needs}`))(`${options} in ${text}`, async ({ scratch, expect }) => {
      const { stdout, stderr } = await scratch.run(`spellines ${options}`, { input: text });
      expect([stdout.match(/\S+$/gm) ?? [], stderr]).toEqual([words, ""]);
    });
  }

  test("gets the same verdict from both engines, in any letter case", async ({ scratch, expect }) => {
    const upper = (word) => word.toUpperCase();
    const lower = (word) => word.toLowerCase();
    const cases = [String, upper, lower, (word) => word.replace(/^./, upper), (word) => word.replace(/^../, upper)];
    const words = "the Paris NASA iPhone McDonald IDs PhD don't NASA's O'Brien ﬁrst oﬃce ﬂoww".split(" ");
    scratch.write({ in: [...words.flatMap((word) => cases.map((write) => write(word))), "tHe", "thE"].join("\n") });
    const [theirs, ours] = await Promise.all(
      ["aspell", "builtin"].map((engine) => scratch.run(`spellines --engine ${engine} in`)),
    );
    expect(ours).toEqual(theirs);
    expect(ours.stdout).toMatch(/ THe\n/);
  });

  test.skipIf(lacks("aspell-pl")).for([
    ["its header", "personal_ws-1.1 en 1 iso-8859-2\n", "latin1"],
    ["its header's language", "personal_ws-1.1 pl 1\n", "latin1"],
    ["the dictionary", "", "latin1"],
    ["UTF-8, whatever the header says", "personal_ws-1.1 pl 1 iso-8859-2\n", "utf8"],
  ])("in a list is read in the encoding of %s", async ([, header, encoding], { scratch, expect }) => {
    scratch.write({ list: Buffer.from(header + (encoding === "utf8" ? "żabbka" : "\xbfabbka"), encoding) });
    expect((await scratch.run("spellines -d pl -p list", { input: "żabbka żabbko" })).stdout).toBe("-:1:8: żabbko\n");
  });

  test("in a list of an unknown encoding is an error", async ({ scratch, expect }) => {
    scratch.write({ list: Buffer.from("personal_ws-1.1 fa 1 l-fa\n\xc7", "latin1") });
    expect(await scratch.run("spellines -p list")).toMatchObject({
      stderr: "spellines: list: can't read the encoding 'l-fa'; save the list as UTF-8\n",
      status: 2,
    });
  });
});

describe.concurrent.skipIf(lacksAspell)("markers", () => {
  test.for([
    ["a.txt", "wrng spellines:off tpyo\ntpyo spellines:off\ntpyo spellines:on wrng", ["1:1", "3:19"]],
    ["a.txt", "spellines:on wrng\nspellines:off\ntpyo", ["1:14"]],
    ["a.txt", "Zorp's wrng blak-zork\nspellines:words zorp, blak-zork", ["1:8"]],
    ["a.md", "A <!-- spellines:words zorp --> wrng zorp", ["1:33"]],
    ["a.md", "Write `spellines:off` or `spellines:words wrng`.\n\nwrng", ["3:1"]],
    ["a.md", "```html\n<!-- spellines:off -->\n```\nwrng\n\n<!-- spellines:on -->", ["4:1"]],
    ["a.py", "# spellines:off\n# tpyo\n# spellines:on\n# spellines:words zorp\n# wrng zorp", ["5:3"]],
    ["a.rst", ".. spellines:off\n\ntpyo\n\n.. spellines:on\n\nwrng", ["7:1"]],
    ["a.tex", "% spellines:off\ntpyo\n% spellines:on\nwrng", ["4:1"]],
    ["a.adoc", "// spellines:off\ntpyo\n\n// spellines:on\nwrng", ["5:1"]],
    ["a.md", "<!-- spellines:official -->\n\nwrng", ["3:1"]],
  ])("in %s %j", async ([name, text, places], { scratch, expect }) => {
    scratch.write({ [name]: text });
    expect((await scratch.run(`spellines ${name}`)).stdout.match(/\d+:\d+/g)).toEqual(places);
  });
});
