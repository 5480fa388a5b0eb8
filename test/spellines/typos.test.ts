import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkSpelling } from "../../packages/spellines/src/index.js";
import { dist, root } from "../../scripts/project.js";

/** Each finding as `word>correction`, with `!` if --fix would make it. */
async function typos(text, mode = "markdown") {
  const findings = await checkSpelling(text, { typos: true, mode });
  return findings.map(({ word, suggestions, sure }) => `${word}>${suggestions[0]}${sure ? "!" : ""}`).join(" ");
}

describe("a word", () => {
  test.for([
    ["swapped letters", "lighhtouse", "lighthouse"],
    ["a dropped letter", "gardning", "gardening"],
    ["a doubled letter", "chimmney", "chimney"],
    ["a wrong vowel", "hurrecane", "hurricane"],
    ["a neighbouring key", "mountaim", "mountain"],
    ["a dropped syllable", "sensivity", "sensitivity"],
    ["two slips", "helicpotre", "helicopter"],
    ["a lost apostrophe", "mustnt", "mustn't"],
    ["a lost space", "alot", "a lot"],
    ["a possessive", "libary's", "library's"],
    ["a British correction", "neighbuor", "neighbour"],
    ["a repeated syllable", "lighthousese", "lighthouse"],
    ["an irregular verb", "catched", "caught"],
  ])("is found with %s", async ([, wrong, right]) => {
    expect(await typos(`We saw the ${wrong} from the road.`)).toMatch(new RegExp(`^${wrong}>${right}!?$`));
  });

  test.for([
    "colour color organise organize travelled traveled focussed whilst",
    "deserialisation parameterisation tokenisers memoised",
    "unparsed cacheable rerendered tokenizers subcommands serverless",
    "kubectl protobuf stdout frobnicator zorblatt",
    "function's API's URLs grep'ed",
    "query-fied `query`fied async-fying `state`-ful",
    "naïve café résumé",
    "de\ufb01nately \ufb01recieve cafe\u0301recieve",
  ])("is right: %s", async (words) => {
    expect(await typos(words.replace(/\S+/g, "We saw the $& from the road.\n"))).toBe("");
  });

  test("of the embedded dictionary is never changed, and hardly ever reported", async () => {
    const entries = readFileSync(`${root}/node_modules/dictionary-en/index.dic`, "utf8").match(/^[a-z']+(?=\/|$)/gm);
    const text = entries.map((word) => `We saw the ${word} from the road.\n`).join("");
    const findings = await checkSpelling(text, { typos: true });
    expect(findings.filter(({ sure }) => sure)).toEqual([]);
    expect(findings.length).toBeLessThan(entries.length / 1000);
  });

  test("with a random slip is nearly always found, and is fixed only to what was meant", async () => {
    const text = readFileSync(`${root}/LICENSE`, "utf8").replace(/^Copyright.*/m, "");
    const slips = [(a, b) => b + a, (_, b) => b, (a, b) => a + a + b];
    const places = fc.constantFrom(...text.matchAll(/(?<=[a-z] )[a-z]{7,}(?= [a-z])/g));
    const samples = fc.sample(fc.tuple(places, fc.noBias(fc.nat()), fc.constantFrom(...slips)), {
      seed: 1,
      numRuns: 200,
    });
    let [planted, found] = [0, 0];
    for (const [{ 0: word, index }, number, slip] of samples) {
      const at = index + 1 + (number % (word.length - 2));
      if (text[at] === text[at + 1]) continue;
      const [finding] = await checkSpelling(text.slice(0, at) + slip(text[at], text[at + 1]) + text.slice(at + 2), {
        typos: true,
      });
      planted++;
      if (finding?.suggestions.includes(word)) found++;
      if (finding?.sure) expect(finding.suggestions[0]).toBe(word);
    }
    expect(found / planted).toBeGreaterThan(0.9);
  });
});

describe("a file", () => {
  test("that repeats an unlisted word means it, but not a known misspelling", async () => {
    expect(await typos("We saw the gardning from the road.\n".repeat(8))).toBe("");
    expect(await typos("It has occured again.\n".repeat(5000))).toBe(Array(5000).fill("occured>occurred!").join(" "));
  });

  test("supplies its own terms as corrections", async () => {
    const slip = "We saw the zorbaltt from the road.\n";
    expect(await typos(slip + "A zorblatt is here.\n".repeat(3))).toBe("zorbaltt>zorblatt");
    expect(await typos(slip)).toBe("");
  });

  test("makes an unlisted typo sure by spelling it right elsewhere", async () => {
    const slip = "We saw the lighhtouse from the road.\n";
    expect(await typos(slip)).toBe("lighhtouse>lighthouse");
    expect(await typos(`${slip}\nThe lighthouse is low.\n`)).toBe("lighhtouse>lighthouse!");
  });

  test.for([
    "Voici un exemple de la fonction qui donne une adresse.",
    "Das ist ein Beispiel, und die Adresse steht im Dokument mit dem Titel.",
    "Este es un comando para el autor de la lista.",
  ])("in another language has none: %s", async (text) => {
    expect(await typos(text)).toBe("");
  });

  test("is read to its end, however long", async () => {
    expect(await typos(`${"It is so.\n".repeat(60_000)}It is in the the box`, "text")).toBe("the the>the!");
  });

  test("is judged alike whatever was checked before it", async () => {
    const text = "We saw the lighhtouse and the zorbaltt from the road.\n";
    const alone = await typos(text);
    await typos("The lighthouse of a zorblatt.\n".repeat(5));
    expect(await typos(text)).toBe(alone);
  });
});

describe("a rare word", () => {
  test.for([
    ["It is kept withing the file.", "withing>within"],
    ["The rest is shown bellow for you.", "bellow>below"],
    ["It is created once, and then crated again when it is created.", "crated>created"],
    ["They ignore our pleas to stop, so please do, please, please.", ""],
    ["The pears are crated for the market.", ""],
    ["The bull would bellow and bellow and bellow and bellow again.", ""],
    ["It is `shown bellow for` you.", ""],
    ["We heard the bellow zorbl of it.", ""],
  ])("may be a slip, but is never sure: %s", async ([text, expected]) => {
    expect(await typos(text)).toBe(expected);
  });

  test("is meant in a text that has many", async () => {
    const lines = ["bellow", "withing", "wold", "gaol"].map((word) => `We saw the ${word} from the road.\n`);
    const text = (count) => `${"The goal of the world.\n".repeat(6)}${lines.slice(0, count).join("")}`;
    expect(await typos(text(3))).toBe("bellow>below withing>within wold>world");
    expect(await typos(text(4))).toBe("");
  });
});

describe("the place of a word", () => {
  test.for([
    ["markdown", "Teh end. Definately so, and DEFINATELY so.", "Teh>The! Definately>Definitely! DEFINATELY>DEFINITELY"],
    ["markdown", "We met Lukas Wirth and Anna Brower there.", ""],
    ["markdown", "See https://example.org/recieve and [this](recieve.md).", ""],
    ["markdown", "It is **g**lobally so; [a]ccept it.", ""],
    ["markdown", "## Why it is so {#why-it-doesnt-work}", ""],
    ["markdown", "```\n7f3a9recieve4b2c81d\n```", ""],
    ["html", "<p>It doesn&rsquo;t, and we <b>will recieve</b> it.</p>", "recieve>receive!"],
    ["nroff", "We will\n\\fBrecieve it\\fR now.\n", "recieve>receive!"],
    ["tex", "We \\recieve{} and will recieve it.\n", "recieve>receive"],
    ["python", 'print("one\\nrecieve it")', "recieve>receive"],
    ["python", "# It comes from the certifi package.\nfrom certifi import where\n", ""],
    ["markdown", "# Geting on\n\nZoë Müller and José had\u00a0raed\u00a0it.", "Geting>Getting raed>read!"],
    ["ccpp", 'a = _("S_earch in it"), b = _("Res_ource of it"), c = _("the &Recieve button");', "Recieve>Receive"],
    ["python", "candidate = canddidate_name", "canddidate>candidate"],
    ["python", "other = canddidate_name", ""],
    ["python", "message = mmessage + messag_id + message", ""],
    ["python", 'print("subclases only")', "subclases>subclasses"],
    ["python", "# It is in options.recieve now, not in ./a/recieve or me@recieve.org.\n", "recieve>receive"],
    ["javascript", "/**\n * @param {Object} optinos\n * @author Recieve\n */", "optinos>options"],
    ["markdown", "It will do, and will last. It wil.", "wil>will"],
    ["python", "def recieveData(gardning_tool): pass", "recieve>receive"],
    ["python", '"""We recieve it."""\n# It has occured.\n', "recieve>receive! occured>occurred!"],
  ])("in %s: %s", async ([mode, text, expected]) => {
    expect(await typos(text, mode)).toBe(expected);
  });
});

describe("a word that is hyphenated at a line's end is judged whole, and never fixed", () => {
  test.for([
    ["text", "It is in any lan-\nguage that you have.", ""],
    ["text", "It is in any lan\u2010\r\n   guage that you have.", ""],
    ["text", "It is in any lan-\rguage that you have.", ""],
    ["ccpp", "/* It is in any lan-\n * guage that you have. */", ""],
    ["text", "It is a well-\nknown and hand-\nmade one.", ""],
    ["text", "We will reci-\neve the mail.", "recieve>receive"],
    ["text", "It has occur-\ned again.", "occured>occurred"],
    ["text", "We saw the lighh-\ntouse from the road.", "lighhtouse>lighthouse"],
    ["text", "It was a well-\nrecieved book.", "recieved>received"],
    ["text", "It is in any lan-\n\nguage that you have.", "guage>gauge"],
  ])("in %s: %j", async ([mode, text, expected]) => {
    expect(await typos(text, mode)).toBe(expected);
  });
});

describe("a typo is reported but not sure", () => {
  test.for([
    ["with two likely corrections", "markdown", "It was achived last year."],
    [
      "if the file uses another correction",
      "markdown",
      "The directory is new. We read the files in that directy for it.",
    ],
    ["if it is also a rare word", "markdown", "The theory has a brane in it."],
    ["if it may be a plural", "markdown", "The law of identicals holds."],
    ["if it may be a variant", "markdown", "It is a serializeable value."],
    ["if an s may be stray", "markdown", "We know thats true."],
    ["if it may be a name", "markdown", "Tigger is a friend of mine."],
    ["in a name of two words", "markdown", "Recieve Smith wrote it."],
    ["in quotes", "markdown", 'Some write "recieve" for it.'],
    ["in italics", "markdown", "Some write *recieve* for it."],
    ["beside its correction", "markdown", "Change recieve to receive here."],
    ["in a line about spelling", "markdown", "Fix the typo recieve in the guide."],
    ["in a hyphenated name", "markdown", "Install the recieve-tools package."],
    ["in a list of words", "text", "recieve\nzorblatt\nfrobnicate\n"],
    ["in front matter", "markdown", "---\ntitle: We recieve it\n---\n"],
    ["in a code block's comment", "markdown", "```sh\n# We recieve it\n```\n"],
    ["in a string", "go", 'var a = "We recieve it"'],
    ["in a comment on a name", "go", "// recieve takes the post.\nfunc recieve() {}\n"],
    ["in commented-out code", "python", "# total = recieve or none\n"],
    ["in a link's label", "markdown", "See [how we recieve it].\n\n[how we recieve it]: /a\n"],
    ["in a heading that is linked to", "markdown", "# We recieve it\n\nSee [above](#we-recieve-it).\n"],
    ["over an underline", "rst", "It has occured\n==============\n"],
    ["in a table of fixed width", "rst", "+----------------+\n| it has occured |\n+----------------+\n"],
    ["where an apostrophe would end a quote", "html", "<img alt='we dont know it'>"],
  ])("%s", async ([, mode, text]) => {
    expect(await typos(text, mode)).toMatch(/^[^!]+$/);
  });
});

test("the package credits its word data, and keeps what is CC BY-SA apart", () => {
  const licences = readFileSync(`${dist}/THIRD-PARTY-LICENSES.txt`, "utf8");
  const { devDependencies } = JSON.parse(readFileSync(`${root}/packages/words/package.json`, "utf8"));
  const sources = Object.keys(devDependencies).filter((name) => name !== "cspell-trie-lib");
  expect(sources.filter((name) => !licences.includes(`\n${name} `))).toEqual([]);
  const { credit } = JSON.parse(readFileSync(`${dist}/vendor/pipewrench-words-misspellings.json`, "utf8"));
  expect(credit).toMatch(/Street Side Software.*CC BY-SA 4\.0/);
});
