/** What comments and strings hold besides prose. */
import { anyOf } from "../patterns.js";
import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";

const CODE_BLOCK = anyOf(
  [
    /(?<=^[^\w\n]{0,80})```(?:(?!```)[\s\S]){0,20000}```/,
    /<pre\b(?:(?!<pre\b)[\s\S]){0,20000}?<\/pre>/,
    /[@\\]code\b(?<!\{@code)(?:(?![@\\]code\b)[\s\S]){0,20000}?[@\\]endcode/,
    /@examples?\b(?:(?!^[^\w\n]{0,80}@\w)[\s\S]){0,20000}/,
  ],
  "gm",
);

const INLINE_CODE = anyOf(
  [
    /``[^`\n]+``|`[^`'\n]+'(?![^`\n]*`)|`[^`\n]+`/,
    /<(code|c|tt)>[^<]*<\/\1>|\{@[a-z]+\s[^{}]*\}/,
    /\b[CEFLX]<(?:< [^<\n]* >|[^<>\n]*)>/,
  ],
  "g",
);

const MARKUP = anyOf(
  [
    // Instructions to other programs.
    /(?:\b(?:eslint-[de]|(?:biome|prettier)-ignore|noqa\b|nolint|NOLINT|SPDX-|go:[a-z]|(?:type|pragma|pylint|rubocop|fmt|mypy|vim): ?[a-z]+\b(?! [a-z]+ )|shellcheck [a-z]+=)|-\*- ).*/,
    // People's names and handles.
    /[@\\]authors?\b.*|\b(?:TODO|FIXME|XXX|NOTE)\([^()\n]*\)/,
    // Documentation tags, with the type and the name that follow some.
    /[@\\](?:t?param|arg|prop(?:erty)?|typedef|template|throws|exception|var|callback)\b(?:\[[a-z, ]+\])? *(?:\{.{0,200}\} *)?[\w$.[\]=]*/,
    /(?<![\w.])@[A-Za-z][\w-]*(?: \{.{0,200}\})?|\\[a-z]+\b|^=[a-z]+\d?/,
    /<\/?[a-z]+(?: [a-z]+="[^"<>\n]*")* ?\/?>|&[a-z]+;|\]\([^()\s]*\)|(?<=^[^\w\n]{0,80})\[[^[\]\n]+\]: \S+[ \t]*$/,
  ],
  "gm",
);

/** A line that ends as a statement does, and has an assignment or a call, is code that was commented out. */
const STATEMENT = /^(?=.*[;{][ \t]*$)(?=.*(?: = |\w\()).*/gm;

/** `comment` may be several comments on adjoining lines. */
export function refineComment(comment: Stretch): void {
  comment.scan(STATEMENT, ({ index }, end) => comment.mark(index, end, Region.CodeBlock));
  comment.scan(MARKUP, ({ index }, end) => comment.skip(index, end));
  comment.scan(INLINE_CODE, ({ index }, end) => comment.markSpan(index, end));
  comment.scan(CODE_BLOCK, ({ index }, end) => comment.mark(index, end, Region.CodeBlock));
}

const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x[\da-f]{2}|[^abfnrtv\W]\w*|[\s\S])/gi;
const PLACEHOLDER =
  /%(?:\(\w+\))?[-+#\d.*]{0,9}[A-Za-z]+|\$\w+|\{[^{}\s]*\}|\{[^{}\n(]*\([^{}\n]*\}|<\/?[a-z][^<>\n]*>|`[^`\n]+`/g;
/** Without a blank, these make a string a key, a pattern or a file's name. */
const NOT_IN_WORDS = /[\d_/=|^*[<;]|[.:]\w|[a-z][A-Z]/;

export function readString(string: Stretch, hasEscapes: boolean): void {
  if (!/\s|\\[nt]/.test(string.text) && NOT_IN_WORDS.test(string.text.replace(ESCAPE, ""))) return;
  string.markAll(Region.String);
  string.scan(PLACEHOLDER, ({ index }, end) => string.mark(index, end, Region.Code));
  string.scan(ESCAPE, ({ 0: written, 1: long, 2: short, index }, end) => {
    const code = long ?? short;
    if (code) string.spell(index, end, String.fromCodePoint(Number.parseInt(code, 16)));
    else if (written === "\\'") string.spell(index, end, "'");
    // Where a backslash is an ordinary character, printf may still be given a \n.
    else if (hasEscapes || /^.[nt]/.test(written)) string.skip(index, end);
  });
}
