import { describe, expect } from "vitest";
import { test } from "../support/scratch.js";
import { rowsOf, tableOf } from "./tables.js";

/** The first letter of each row's kind. */
const kindsOf = async (page, options) => (await rowsOf(page, options)).map(({ kind }) => kind[0]).join("");
const SENTENCE = "The committee met and agreed to put off the vote until";

describe("a first row of data cells", () => {
  test.for([
    ["figures", ["North|1,410.5", "South|(98)"]],
    ["dates", ["3.1.2021|filed", "14.11.2021|sent"]],
    ["codes", ["AB-12|bolt", "C-7|nut"]],
    ["addresses", ["Ada|ada@example.org", "Bob|robert@example.com"]],
    ["1 and 2", ["Ada|1|2", "Bob|7|4"]],
    ["years above years", ["1999|Oslo", "2004|Rome"]],
    ["figures, of which one looks like a year", ["a|1987|4", "b|310|7", "c|88|2"]],
    ["labels", ["Name:|Ada", "Born:|1815", "Children:|3"]],
    ["labels with their values", ["Judge: Lee|Room: east", "Clerk: Roy|Wing: north"]],
    ["a number above words", ["Age|34", "City|Paris"]],
    ["texts with digits", ["Model 3 Plus|red", "2nd edition|tan"]],
    ["a word that comes again", ["Ada|play", "Bob|stop", "Cyd|play"]],
    ["a dash that comes again", ["Ada|—", "Bob|4", "Cyd|—"]],
    ["sentences", [`a|${SENTENCE} May`, `b|${SENTENCE} next year`]],
    ["long names", ["Northern Territory|hot", "Victoria|wet"]],
    ["signs in cells of their own", ["Cash|$|5|", "Debt|2:(7|)"]],
    ["a cell that spans down", ["^Europe|France|67", "Spain|47", "Asia|Japan|125"]],
    ["a section above records", ["Assets||", "Cash|5|6", "Land|7|8"]],
    ["1, 2 and 3 by chance", ["1|Ada|2|3", "2|Bob|7|1"]],
    ["no rows below", ["Balance|due"]],
  ])("is a record: %s", async ([, lines]) => {
    for (const tidy of [false, true]) expect(await kindsOf(tableOf(lines), { tidy })).toBe("d".repeat(lines.length));
  });

  test.for([
    ["words above figures", ["Country of origin|Sum", "Chile|4"]],
    ["words above codes", ["Country of origin|Code", "Chile|CL-4"]],
    ["short words above long", ["Country of origin|Note", "Chile|ships in spring"]],
    ["words above words", ["Pro|Con", "fast|dear"]],
    ["years", ["Region|2022 [1]|2023*", "North|1410|2015", "South|980|1015", "West|12|7"]],
    ["years above words", ["Prize|2022|2023", "Gold|Ada|Bob"]],
    ["dates above numbers", ["Fund|1.2.2019|31.1.2020", "Bonds|100.00|25.63"]],
    ["ranges above numbers", ["Age|18-24|25-34", "Men|12|30"]],
    ["counting numbers", ["Team|1|2|3", "Home|21|17|30"]],
    ["halves", ["Team|1|2|Total", "Home|21|17|38"]],
    ["numbers that count down", ["Stars|5|4|3", "Inns|21|17|30"]],
    ["counted names", ["Gem|Mod 1|Mod 2|Mod 3", "Ruby|Ice 4|Fire 9|Ice 2"]],
    ["an empty corner", ["|0.5", "low|1.25"]],
    ["headings with colons", ["Name:|Age:", "Ada|36"]],
    ["a header that the body repeats", ["Team|Top 10", "Reds|won", "Team|Top 10"]],
    ["a lone unit", ["(in euros)|", "Cash|5", "Land|7"]],
    ["a span above a record of words", ["2:Name|City|Age", "Ada|King|Bath|n/a", "Bob|Roy|Ely|41"]],
    ["only spans above records of words", ["2:Name|2:Home", "Ada|King|Bath|Avon", "Bob|Roy|Ely|Fens"]],
    ["a column without a heading", ["Name|Rank|", "Ada|first|new", "Bob|next|old", "Cyd|last|7"]],
  ])("is the header: %s", async ([, lines]) => {
    expect(await kindsOf(tableOf(lines))).toBe("h".padEnd(lines.length, "d"));
    expect(await kindsOf(tableOf(lines), { tidy: true })).toMatch(/^hd+$/);
  });

  test.for([
    [{}, "ddd"],
    [{ headerRows: 1 }, "hdd"],
    [{ columns: "2.25" }, "hdd"],
    [{ columns: 2 }, "ddd"],
    [{ columns: "2.25", tidy: true }, "hdd"],
    [{ match: /^0\.5$/ }, "hdd"],
    [{ match: /Rates/ }, "ddd"],
  ])("of figures, with %o, gives %s", async ([options, kinds]) => {
    const page = tableOf(["0.5|2.25", "0.7|3.50", "0.9|4.75"]).replace("<tr>", "<caption>Rates</caption><tr>");
    expect(await kindsOf(page, options)).toBe(kinds);
  });
});

describe("a header of several rows of data cells", () => {
  const namesOf = async (lines, options) => (await rowsOf(tableOf(lines), options))[0].names.join("|");

  test.for([
    ["spans both ways, above words", ["^Word|2:Form", "one|many", "ox|ox|oxen"], "Word|Form one|Form many"],
    ["a span across", ["|2:Week", "Race|won|lost", "Elf|1|4"], "Race|Week won|Week lost"],
    ["a span down", ["^Name|Mass", "kg", "Ada|61"], "Name|Mass kg"],
    ["counted columns", ["^Team|3:Round", "1|2|3", "Reds|7|0|4"], "Team|Round 1|Round 2|Round 3"],
    ["three levels", ["|4:A", "|2:B|2:C", "|x|y|x|y", "r|1|5|2|8"], "1|A B x|A B y|A C x|A C y"],
    ["an empty row inside", ["|2:Sales", "||", "|2023|2024", "Tea|5|6"], "1|Sales 2023|Sales 2024"],
  ])("is known by %s", async ([, lines, names]) => {
    for (const tidy of [false, true]) expect(await namesOf(lines, { tidy })).toBe(names);
  });

  test.for([
    ["a late start", ["||Mean", "Plan|Units|Price", "Old|4|1.5"], "Plan|Units|Mean Price"],
    ["an empty corner", ["|Gross|Net", "|value|value", "Land|7|5"], "1|Gross value|Net value"],
    ["a comma", ["|May 31,|June 30,", "Assets|2023|2024", "Land|7|5"], "Assets|May 31, 2023|June 30, 2024"],
    ["a word that goes on", ["|Price|Units", "Month|per share|Sold", "May|7|5"], "Month|Price per share|Units Sold"],
    ["units", ["Name|Mass", "|(kg)", "Ada|61"], "Name|Mass (kg)"],
    ["no more than a record of words", ["|Basic|Pro", "Help|mail|phone", "Price|5|9"], "1|Basic|Pro"],
    ["no more than a record of dashes", ["|Net|Tax", "|$—|-", "Tea|5|9"], "1|Net|Tax"],
    ["no more than a section", ["||Page", "Part I|Money|", "Item|Cash|3"], "1|2|Page"],
    ["no more than a paragraph", ["|Terms", `|${SENTENCE.repeat(3)}`, "Fee|5"], "1|Terms"],
  ])("takes in, with --tidy, %s", async ([, lines, names]) => {
    expect(await namesOf(lines, { tidy: true })).toBe(names);
    expect(await kindsOf(tableOf(lines))).toBe("hdd");
  });

  test("ends at the row that -c names", async () => {
    expect(await namesOf(["^Area|2:Sum", "net|tax", "West|8|3"], { columns: "Sum" })).toBe("Sum");
  });
});

test.for([
  ["has no body after it", "<tr><th>k<th>v<tr><td>a<td>b", "hd"],
  ["has only data cells", "<tr><td>1<td>7<tr><td>2<td>9", "hd"],
  ["has rows with headers of their own", "<tr><th>k<th>v<tr><th scope=row>a<th>1", "hd"],
  ["has records before the body", "<tr><th>k<th>v<tr><td>a<td>1<tr><td>b<td>2<tbody><tr><td>c<td>3", "hddd"],
  ["is longer than the rows held", `<tr><th>k<th>v${"<tr><td>a<td>1".repeat(1200)}`, "h".padEnd(1201, "d")],
  ["has units, and a body", "<tr><th>k<th>v<tr><td>name<td>0.5<tbody><tr><td>c<td>3", "hhd"],
])("an unclosed thead that %s", async ([, rows, kinds]) => {
  expect(await kindsOf(`<table><thead>${rows}</table>`)).toBe(kinds);
});

describe.concurrent("the command", () => {
  const FARMS =
    "<table><tr><th colspan=3>Crops<tr><th rowspan=2>file<th colspan=2>a,b<tr><th>x<th>y<tr><td>Mill<td>4<td>1</table>";
  const BARE = "<table><tr><th>k<th>v</table>";
  const ONE = "<table><td>a<td>1</table>";

  test.for([
    ["--names -f csv -c 3,1,1", FARMS, '"a,b y",file,file_2\n1,Mill,Mill\n'],
    ["--names -H -d ';'", FARMS, "file;table;file_2;a,b x;a,b y\n-;1;Mill;4;1\n"],
    ["--names", BARE + ONE, "k\tv\n\n1\t2\na\t1\n"],
    ["--names --tidy", tableOf(["|2:Year", "|2:2024", "Tea|$|5"]), "1\tYear 2024\nTea\t$5\n"],
    ["--names -f markdown", BARE, "| k | v |\n| --- | --- |\n"],
    ["--list --no-header", BARE, "1\t0\t2\t\t\tk\tv\n"],
    ["-t 1-", `<table></table>${ONE}`, "a\t1\n"],
  ])("prints, with %s", async ([options, input, stdout], { scratch, expect }) => {
    expect(await scratch.output(`htmltable2tsv ${options}`, { input })).toBe(stdout);
  });

  test.for([
    ["--json", BARE, "table 1 has a header but no data; --header-rows 0"],
    ["--json --names -t 1", BARE, "table 1 has a header but no data"],
    ["--no-header", ONE + BARE.repeat(20), "tables 2, 3, 4, 5, 6, 7, 8, 9 and more have a header but no data"],
    ["-t 1-3", `<table></table><table hidden><td>a</table>${ONE}`, "tables 1, 2 have nothing visible"],
    ["-t 1,2 --tidy", `${ONE}<table><td><td></table>`, "table 2 has nothing visible"],
  ])("says which tables give nothing, with %s", async ([options, input, notice], { scratch, expect }) => {
    const { stderr, status } = await scratch.run(`htmltable2tsv ${options}`, { input });
    expect([stderr.trim().split("\n"), status]).toEqual([[expect.stringContaining(notice)], 0]);
  });

  test.for([
    ["--names --no-header", "can't be used together"],
    ["--list -f csv", "--list always prints TSV"],
    ["-d , -f markdown", "--delimiter goes with tsv or csv"],
    ["-d , --json", "can't be used together"],
    ["-d ''", "can't be empty"],
    [`-f csv -d '"'`, "can't hold a quote"],
  ])("refuses %s", async ([options, message], { scratch, expect }) => {
    const result = await scratch.run(`htmltable2tsv ${options}`, { input: ONE });
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});
