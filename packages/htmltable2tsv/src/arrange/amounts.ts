/** What a cell's text is, as far as --tidy and the search for a header need to know. */
import type { ByteString } from "@pipewrench/core";
import { decodeCell } from "./text.js";

/** Built on first use, because compiling Unicode classes shows in the start-up time. */
let patterns: Record<"opener" | "closer" | "currency" | "amount" | "figure", RegExp> | undefined;

function matches(kind: keyof NonNullable<typeof patterns>, text: ByteString): boolean {
  patterns ??= {
    opener: /^(?:[([]|\(? ?[A-Z]{0,3}\p{Sc} ?\(?)$/u,
    // A footnote's mark may follow, as in ")(1)".
    closer: /^(?:[)\]%‰] ?)+(?:\(\w\))*$/u,
    currency: /^[A-Z]{0,3}\p{Sc}$/u,
    // A dash, or a word for "none", stands where a number would.
    amount: /^[^\p{L}]*(?:\d|$)|^(?:n[./]?[am]\.?|nil)$/iu,
    figure: /^[^\p{L}\d]*\d[^\p{L}]*$/u,
  };
  return patterns[kind].test(decodeCell(text));
}

const LONGEST_SIGN = 12;
const YEAR_OR_DATE =
  /^(?:(?:19|20)\d\d(?:\D+(?:\d\d|\d{4}))?|\d\d?([./-])\d\d?\1\d{2,4}|\d{4}-\d\d-\d\d)\W*(?:\(\d\))?$/;

/** A lone currency sign or opening bracket. */
export const isOpener = (text: ByteString): boolean => text.length <= LONGEST_SIGN && matches("opener", text);
/** A lone closing bracket or per cent sign. */
export const isCloser = (text: ByteString): boolean => text.length <= LONGEST_SIGN && matches("closer", text);
export const isCurrency = (text: ByteString): boolean => text.length <= LONGEST_SIGN && matches("currency", text);
export const isSign = (text: ByteString): boolean => isOpener(text) || isCloser(text);

/** Whether a sign could belong to it. */
export const isAmount = (text: ByteString): boolean => !isSign(text) && matches("amount", text);

/** A number that would be no heading, as a year or a date would. */
export const isFigure = (text: ByteString): boolean => matches("figure", text) && !YEAR_OR_DATE.test(text);
