import { describe, expect, test } from "vitest";
import { cut } from "../support/generate.js";
import { rowsOf } from "./tables.js";

/** What the notice says to drop, which must be the same however the page is cut into chunks. */
async function adviceOn(page, options) {
  const [whole, ...others] = await Promise.all(
    [page, cut(page, [7])].map(async (input) => {
      const notices = [];
      await rowsOf(input, { ...options, onWarning: (notice) => notices.push(notice) });
      return notices.map((notice) => /--drop '(.*)'/.exec(notice)[1]).join(" and ");
    }),
  );
  expect(others).toEqual([whole]);
  return whole;
}

const tableWith = (cell) => `<div class=main><table id=t><tr><th>k<th>v</tr><tr><td>a<td>1${cell}</tr></table></div>`;
const X = "<i class='w x'>2</i>";

describe("a class that hides text", () => {
  test.for([
    [".x { display: none }", ".x"],
    ["a{color:red}.y,\ni.x{margin:0;DISPLAY:None!important}", "i.x"],
    [".x { visibility: hidden }", ".x"],
    [".x { position: absolute; clip: rect(0, 0, 0, 0) }", ".x"],
    [".main #t td > .w.x:not(.open) { display: none }", ".main #t td > .w.x:not(.open)"],
    ["@import url(a); @media screen and (min-width: 9em) { .x { display: none } }", ".x"],
    ["@media print { .y { display: none } } a::after { content: '}' } .x { display: none }", ".x"],
    [".x { display: inline } .x { display: none }", ".x"],
    [".w.x { display: none } .x { display: inline }", ".w.x"],
    [".x { display: none } .nav .x { display: inline }", ".x"],
  ])("by %s is named, and --drop cures it", async ([css, selector]) => {
    const page = `<style>${css}</style>${tableWith(X)}`;
    expect(await adviceOn(page)).toBe(selector);
    expect(await adviceOn(page, { drop: selector })).toBe("");
    expect((await rowsOf(page, { drop: selector }))[1].cells).toEqual(["a", "1"]);
  });

  test.for([
    "/* .x { display: none } */",
    "@media print { .x { display: none } }",
    "@media (max-width: 600px) { .x { display: none } }",
    "</style><style media=print>.x { display: none }",
    ".x { display: none } @media (min-width: 600px) { .x { display: inline } }",
    "#t .x { display: inline } .w.x { display: none }",
    ".x { display: none; display: inline }",
    ".nav .x, tr > .x, b.x, .x.y, .x .y, .x:hover, .x::after, .x + .x, .x >, .xx, .x:not(.w) { display: none }",
    ".x { backface-visibility: hidden }",
    "i:not(.y)b .x, .x:not(.y)y { display: none }",
    ".main { display: none }",
  ])("is not what %s makes", async (css) => {
    expect(await adviceOn(`<style>${css}</style>${tableWith(X)}`)).toBe("");
  });

  test.for([
    ["<i class=sr-only>2</i><b class='a hide'>3</b><i class=sr-only>4</i>", {}, ".hide, .sr-only"],
    ["<i class=sr-&#111;nly>2</i>", {}, ".sr-only"],
    ["<i class=sr-only> &nbsp;<img></i>", {}, ""],
    ["<i class=sr-only hidden>2</i>", {}, ""],
    ["<i class=hidden style=display:inline>2</i>", {}, ""],
    ["<i class='d-none d-md-inline'>2</i><i class='hidden lg:block'>3</i><i class=hidden-xs>4</i>", {}, ""],
    ["<caption><i class=sr-only>2</i></caption><tr><td>b", {}, ""],
    ["<tbody class=hidden><tr><td>b<td>2", {}, ".hidden"],
    ["<table><td><i class=sr-only>2</i></table>", { table: 1 }, ".sr-only"],
    ["<i class=sr-only>2</i>", { hidden: true }, ""],
    ["<i class=sr-only>2</i>", { match: "other" }, ""],
    ["<i class=sr-only>2</i>", { columns: "k" }, ""],
    ["<i class=sr-only>2</i><tr><td><i class=sr-only>3</i>", { columns: "k" }, ".sr-only"],
    ["<tr><td class=hidden><td>b", { columns: "v" }, ".hidden"],
    [`${"<tr><td>b<td>2".repeat(1100)}<i class=sr-only>3</i></tr><tr><td>c`, {}, ".sr-only"],
  ])("that is well known (%$)", async ([html, options, selector]) => {
    expect(await adviceOn(tableWith(html), options)).toBe(selector);
  });

  test("may need a class or id inside the row", async () => {
    const page = `<style>.a .x, #b .y { display: none }</style>
      <table><tr><td>1</tr><tr class=a><td>${X}</tr><tr id=b><td><i class=y>3</i></tr></table>`;
    expect(await adviceOn(page)).toBe("#b .y, .a .x");
  });

  test.for([
    ["hidden", "a|1"],
    ["sr-only", "a|||1"],
  ])("%s, in a dropped cell, gives the row %s", async ([name, row]) => {
    const page = `<table><tr><th>k<th>v</tr><tr><td>a<td class=${name} colspan=2>memo<td>1</tr></table>`;
    expect((await rowsOf(page, { drop: `.${name}` }))[1].cells.join("|")).toBe(row);
  });
});
