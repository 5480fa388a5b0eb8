import { describe, expect, test } from "vitest";
import { checkSpelling } from "../../packages/spellines/src/index.js";

/** Each finding as `words>correction`, with `!` if --fix would make it. */
async function slips(text, mode = "markdown") {
  const findings = await checkSpelling(text, { typos: true, mode });
  return findings.map(({ word, suggestions, sure }) => `${word}>${suggestions[0]}${sure ? "!" : ""}`).join(", ");
}

describe("a doubled word", () => {
  test.for([
    ["Put it in the the folder.", "the the>the!"],
    ["The the folder is there.", "The the>The!"],
    ["It is a list of of names.", "of of>of!"],
    ["It is written to to the disk.", "to to>to!"],
    ["We saw the the from the road.", "the the>the"],
    ["We saw the from from the road.", "from from>from"],
    ["We need to to the same.", "to to>to"],
    ["It makes the program to to stop.", "to to>to"],
    ["We know that is is true.", "is is>is"],
    ["It is kept in in a file.", "in in>in"],
    ["This is a a file.", "a a>a"],
    ["We think it it right.", "it it>it"],
    ["It has the the loop in it.", "the the>the!"],
    ["It is in the the recieve queue.", "the the>the!, recieve>receive!"],
    ['Some write "the the folder" for it, a doubled word.', "the the>the"],
  ])("is found: %s", async ([text, expected]) => {
    expect(await slips(text)).toBe(expected);
  });

  test.for([
    "She had had it, and said that that was a long long time.",
    "What it is is a list.",
    "If you call it it will fail.",
    "The size is passed in in a register, and turned on on Linux.",
    "Read the file that it refers to to learn more.",
    "It is also true for for loops.",
    "The number given in in is shifted.",
    "We saw The The on stage, and THE the sign.",
    "May may come, and Will will too.",
    "The input is the the the end.",
    "The keys are x a a y here.",
    "It is a plug-in in the editor, next to to-do lists.",
    "Run `echo the the end` now.",
    "| it is | or or | and |",
  ])("is meant: %s", async (text) => {
    expect(await slips(text)).toBe("");
  });
});

describe("an article", () => {
  test.for([
    ["It returns a empty list.", "a empty>an empty!"],
    ["It takes a hour.", "a hour>an hour"],
    ["It is a hour.", "a hour>an hour!"],
    ["We saw a unknown key.", "a unknown>an unknown!"],
    ["It is a **empty** list.", "a empty>an empty!"],
    ["A optional key is read.", "A optional>An optional!"],
    ["It has an unique key.", "an unique>a unique!"],
    ["It is an one-off.", "an one>a one"],
    ["It is an helper for us.", "an helper>a helper!"],
    ["It is an string.", "an string>a string!"],
    ["An number is read.", "An number>A number!"],
    ["It is an European law.", "an European>a European"],
    ["Take the tools an debugger.", "an debugger>a debugger"],
    ["It holds with a odd and n even.", "a odd>an odd"],
    ["It makes a empty list.", "a empty>an empty"],
    ["It is an changes file.", "an changes>a changes"],
  ])("is wrong: %s", async ([text, expected]) => {
    expect(await slips(text)).toBe(expected);
  });

  test.for([
    "It is a user, a one-off, a euro, a unit, an hour, an heir, an update and an unimportant one.",
    "It is an SQL query, a SQL query, an ssh key, an rvalue, an fd, a uid, an uid, an sla or an mmap.",
    "It is a historic day, an historic day, an herb or a herb.",
    "If a is set or a equals 1, copy a into it.",
    "Use option a anywhere, and the a element.",
    "Take b and give a integer values.",
    "Plan A entered the race, with Nguyen An playing.",
    "It is an un-\nion, or a ori-\ngin.",
    "The article an precedes a vowel.",
    "It is the signature @c a identified by name, so keep the parts of a internally.",
    "Read a utmp file with an re that matches.",
    "It runs a Jav-\na applet.",
    "Call an get() or a open.file now.",
    "Il y a encore un exemple de la fonction qui est dans le livre.",
  ])("is right, or no article: %s", async (text) => {
    expect(await slips(text)).toBe("");
  });
});

describe("a set phrase", () => {
  test.for([
    ["Each has it's own key.", "it's own>its own!"],
    ["Each has it’s own key.", "it’s own>its own"],
    ["We saw one of it's keys.", "of it's>of its"],
    ["Its not there.", "Its not>It's not!"],
    ["So it its there.", "it its>it is"],
    ["Use you're own key, or there own.", "you're own>your own!, there own>their own!"],
    ["So your not there, but their is time.", "your not>you're not, their is>there is!"],
    ["It ends an we go.", "an we>and we"],
    ["Lets start. Now lets see.", "Lets start>Let's start, lets see>let's see"],
    ["If so, stop rather then wait.", "rather then>rather than!"],
    ["It is larger then the file.", "larger then>larger than!"],
    ["If it has more then one, stop.", "more then>more than!"],
    ["Make it larger then save it.", "larger then>larger than"],
    ["We could of gone.", "could of>could have!"],
    ["It does not exists, and doesn't has one.", "not exists>not exist!, doesn't has>doesn't have!"],
    ["It will be send, and be build with care.", "be send>be sent!, be build>be built!"],
    ["Say weather or not it has one ore more.", "weather or>whether or!, one ore>one or!"],
    ["It is to big, and is copied form the disk.", "to big>too big, copied form>copied from!"],
    ["It works even through we wait.", "even through>even though"],
    ["It has at lease one.", "at lease>at least!"],
  ])("is a slip: %s", async ([text, expected]) => {
    expect(await slips(text)).toBe(expected);
  });

  test.for([
    "If the file is larger then it is split.",
    "Prices were lower then, and one and the other then fell.",
    "We could of course go, which is a must of sorts.",
    "We mind its not being there, and its not-null rule.",
    "Once that is dealt with it's a small matter.",
    "It is of use to big firms, and in derived form the rule holds.",
    "There will be send errors, as its A and its B differ.",
    "We give it its name, and that lets make do the rest.",
    "Create it if not exists is set, or IF it does NOT EXISTS.",
    "There will be build errors at lease expiry, in bad weather or fog, for one ore mine.",
  ])("is meant: %s", async (text) => {
    expect(await slips(text)).toBe("");
  });
});

describe("two words", () => {
  test.for([
    ["markdown", "Put it in the\nthe folder.", "the the>the!"],
    ["markdown", "> Put it in the\r\n> the folder.", "the the>the!"],
    ["markdown", "It ends. The\nthe folder is there.", "The the>The"],
    ["ccpp", "/* It is a list of\n * of names. */", "of of>of!"],
    ["python", "pass  # It returns a\n      # empty list.\n", "a empty>an empty!"],
    ["markdown", "Put it in the\n\nthe folder.", ""],
    ["markdown", "# Where it is kept in\nin the folder", ""],
    ["markdown", "* It is a list of\n* of names", ""],
    ["markdown", "It is a list of\n# of names", ""],
    ["text", "of\nof names\n", ""],
    ["ccpp", "// It is a list of\n/* x */ int y; // of names\n", ""],
    ["ccpp", "/* It is a list of\n   # of names. */", ""],
    ["python", "# It is true if\nif x: pass\n", ""],
    ["python", 'print("It is in the the folder")', ""],
    ["markdown", "```\nIt is in the the folder\n```", ""],
    ["markdown", "```sh\n# It is in the the folder\n```", "the the>the"],
    ["html", '<p class="in the the folder">It is a empty list.</p>', "a empty>an empty!"],
    ["rst", "It is a empty list\n==================\n", "a empty>an empty"],
  ])("in %s: %j", async ([mode, text, expected]) => {
    expect(await slips(text, mode)).toBe(expected);
  });

  test("that overlap two others are one finding", async () => {
    expect(await slips("It is a a empty list.")).toBe("a a>a");
  });

  test("are accepted by a personal list that has both", async () => {
    const text = "It is an unique and an useful key.";
    const findings = await checkSpelling(text, { typos: true, personal: ["an unique"] });
    expect(findings.map(({ word }) => word)).toEqual(["an useful"]);
  });
});
