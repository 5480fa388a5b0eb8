const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^\x1f\x8b/, "is compressed; pipe it through gzip -dc, or fetch it with curl --compressed"],
  [/^%PDF-/, "is a PDF file, not HTML"],
  [/^PK\x03\x04/, "is a ZIP or office file, not HTML; save it as a web page"],
  [/^\0\0|^[^\0]\0\0\0/, "looks like a binary file, not HTML"],
  [/^(?:[\t-~]\0){4}/, "looks like UTF-16 without a byte-order mark; use --encoding utf-16le"],
  [/^(?:\0[\t-~]){4}/, "looks like UTF-16 without a byte-order mark; use --encoding utf-16be"],
  [/^(?:[^\0-\x08\x0e-\x1a]*[\0-\x08\x0e-\x1a]){8}/, "looks like a binary file, not HTML"],
];

/** What a file is, judging by its first bytes, if it is not HTML that we can read. */
export function describeNonHtml(start: Buffer): string | undefined {
  const text = start.toString("latin1");
  return SIGNATURES.find(([signature]) => signature.test(text))?.[1];
}
