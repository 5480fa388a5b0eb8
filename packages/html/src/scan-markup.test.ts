import { expect, test } from "vitest";
import { encodingDeclaredIn, referencesIn, scanMarkup } from "./index.js";

function piecesOf(source, options) {
  const pieces = [];
  const record = (kind) => (start, end) => pieces.push([kind, source.slice(start, end)]);
  const handler = {
    text: record("text"),
    comment: record("comment"),
    cdata: record("cdata"),
    endTag: (tag, start, end) => record(`/${tag.name}`)(start, end),
    startTag({ tag, attributes, start, end }) {
      record(tag.name)(start, end);
      for (const attribute of attributes) record(`@${attribute.name}`)(attribute.start, attribute.end);
    },
  };
  scanMarkup(source, handler, options);
  return pieces;
}

test("every piece has its exact offsets, in a range too", () => {
  expect(
    piecesOf(`<i>😀<P Alt="é >" open x=y>a&amp;b</p ><!-- c --><script>"<b>"</script><i>`, { start: 3, end: 71 }),
  ).toEqual([
    ["text", "😀"],
    ["p", '<P Alt="é >" open x=y>'],
    ["@alt", "é >"],
    ["@open", ""],
    ["@x", "y"],
    ["text", "a&amp;b"],
    ["/p", "</p >"],
    ["comment", " c "],
    ["script", "<script>"],
    ["text", '"<b>"'],
    ["/script", "</script>"],
  ]);
});

test("XML has CDATA, and no raw text", () => {
  expect(piecesOf("<title><b/><![CDATA[<a>]]>", { isXml: true })).toEqual([
    ["title", "<title>"],
    ["b", "<b/>"],
    ["cdata", "<a>"],
  ]);
});

test("references are found with their offsets", () => {
  expect([...referencesIn("&lt; a&shy;b &copy &own; AT&T &#x1F527;", 1)]).toEqual([
    { start: 6, end: 11, text: "\u00ad" },
    { start: 13, end: 18, text: "©" },
    { start: 19, end: 24, text: undefined },
    { start: 30, end: 39, text: "🔧" },
  ]);
});

test.each([
  ['<meta name=description content="Set charset=koi8-r"><meta charset=utf-8>', "utf-8"],
  ["<!-- <meta charset=koi8-r> --><meta http-equiv=content-type content='text/html; charset=latin1'>", "windows-1252"],
  ["<?xml version='1.0' encoding='cp1251'?>", "windows-1251"],
  ["<p>charset=koi8-r", undefined],
])("%s declares %s", (page, encoding) => {
  expect(encodingDeclaredIn(Buffer.from(page))).toBe(encoding);
});
