import type { LanguageName } from "./languages.js";
import {
  between,
  blockComment,
  C_BLOCK,
  C_COMMENTS,
  CHARACTER,
  type Construct,
  DASHES,
  DOUBLE,
  HASH,
  HERE_DOCUMENT,
  lineComment,
  longString,
  NESTING_COMMENTS,
  opaque,
  QUOTES,
  REGEX,
  rawString,
  SLASHES,
  SPACED_HASH,
  string,
} from "./syntax.js";

const DOLLAR_BRACE = /\$\{/;
const HASH_BRACE = /#\{/;
const ESCAPED = opaque(/\\./);
const TRIPLE = longString('"""');
const KEY = opaque(/(["'])(?<=(?:^|[{,])[ \t]{0,80}["'])(?:(?!\1)[^\\\n]){0,200}\1(?=[ \t]*:)/);
const SINGLE_RAW = { ...rawString("'"), isOneLine: true };
/** Where apostrophes also stand in unquoted text. */
const LOOSE_QUOTES = [DOUBLE, { ...SINGLE_RAW, open: "(?<!\\w)'" }];

const JAVASCRIPT = [
  opaque(/\b(?:from |import[ (]|require\()(?:"[^"\n]*"|'[^'\n]*')/),
  ...C_COMMENTS,
  KEY,
  DOUBLE,
  { ...string("'"), open: "(?<!\\w)'" },
  longString("`", DOLLAR_BRACE),
  REGEX,
  // The text of a JSX element.
  between("string", /(?<=[\w"'}/])>(?=[^<>{}=;`|&]+<(?:\/|(?:a|b|br|em|strong|span|code)\b))/, /(?=<)/),
];

const PYTHON = [
  HASH,
  { ...between("docstring", /^(?<![(,[{=\\+%][ \t]{0,9}\n)[ \t]*[ruRU]?("""|''')/, "\\1"), hasEscapes: true },
  { ...between("opaque", /\b(?:[bB]?[rR]|[rR]?[bB])(["'])(?!\1)/, "\\1"), hasEscapes: true, isOneLine: true },
  TRIPLE,
  longString("'''"),
  KEY,
  ...QUOTES,
];

const PERL = [
  between("docstring", /^(?==[a-z]+\d?\b)/, /^=cut\b|(?![\s\S])/),
  opaque(/\$[#"'`]|\\./),
  HASH,
  HERE_DOCUMENT,
  opaque(/(?<![$@%&\w-])(?:s|tr|y)([/|!#,])(?:(?:\\.|(?!\1)[^\\\n]){0,400}\1){2}/),
  opaque(/(?<![$@%&\w-])(?:m|qr|qw)(?:([/|!#])(?:\\.|(?!\1)[^\\\n]){0,400}\1|\{[^{}]*\}|\([^()]*\))/),
  opaque(/(?<![$@%&\w-])s\{[^{}]*\}/),
  between("string", /\bqq?\{/, /\}/),
  between("string", /\bqq?\(/, /\)/),
  REGEX,
  ...QUOTES,
];

const YAML = [
  SPACED_HASH,
  KEY,
  between("string", /(?<=[:-] )[|>][+-]?[ \t]*\n(?=( {1,200}))/, String.raw`\n(?!\1|[ \t]*\n)|(?![\s\S])`),
  { ...longString('"'), open: '(?<![^\\s[{,])"' },
  between("string", /(?<![^\s[{,])'/, /(?<!')(?:'')*'(?!')/),
  between("string", /(?:: +|^[ \t]*- +)(?=[^\s"'|>&*![{#-])(?![\w./-]+:\s)/, /(?= #)|$/),
];

/** Where two start at the same place, the earlier counts. */
export const CONSTRUCTS: Readonly<Record<LanguageName, readonly Construct[]>> = {
  ccpp: [
    opaque(/^[ \t]*(?:#[ \t]*)?(?:include|import)[ \t]*["<][^">\n]*[">]/),
    ...C_COMMENTS,
    between("string", /R"(\w{0,16})\(/, String.raw`\)\1"`),
    DOUBLE,
    CHARACTER,
  ],
  cmake: [ESCAPED, between("comment", /#\[(=*)\[/, String.raw`\]\1\]`), HASH, longString('"')],
  comment: [HASH, opaque(/"(?:[^"\\\n]|\\.){0,400}"|(?<!\w)'[^'\n]*'(?!\w)|\$\{?#/)],
  config: [SPACED_HASH, lineComment(/^[ \t]*;+/), TRIPLE, rawString("'''"), ...LOOSE_QUOTES],
  csharp: [...C_COMMENTS, rawString('"""'), between("string", /@\$?"/, /(?<!")(?:"")*"(?!")/), DOUBLE, CHARACTER],
  css: [opaque(/url\([^()\n]*\)/), C_BLOCK, lineComment(/(?<!:)\/\/+/), ...QUOTES],
  dart: [...C_COMMENTS, TRIPLE, longString("'''"), string('"', DOLLAR_BRACE), string("'", DOLLAR_BRACE)],
  elixir: [
    opaque(/(?<!\w)\?\\?.|~r\/(?:[^\\/\n]|\\.){0,400}\//),
    HASH,
    between("docstring", /doc (?:~[sS])?"""/, /"""/),
    TRIPLE,
    longString('"', HASH_BRACE),
    string("'"),
  ],
  erlang: [opaque(/\$\\?.|'[^'\n]*'/), lineComment(/%+/), longString('"')],
  go: [opaque(/^import (?:\([^()]*\)|.*)|`\w+:"[^`\n]*`/), ...C_COMMENTS, DOUBLE, rawString("`"), CHARACTER],
  haskell: [opaque(/\{-#[^#]*#-\}/), blockComment("{-", "-}", true), DASHES, DOUBLE, CHARACTER],
  java: [...C_COMMENTS, TRIPLE, DOUBLE, CHARACTER],
  javascript: JAVASCRIPT,
  json: [...C_COMMENTS, KEY, ...QUOTES],
  julia: [blockComment("#=", "=#", true), HASH, between("docstring", /^"""/, /"""/), TRIPLE, DOUBLE, CHARACTER],
  kotlin: [...NESTING_COMMENTS, between("string", /"""/, /"{3,}/), string('"', DOLLAR_BRACE), CHARACTER],
  lisp: [ESCAPED, blockComment("#|", "|#", true), lineComment(/;+/), longString('"')],
  lua: [
    between("comment", /--\[(=*)\[/, String.raw`\]\1\]`),
    DASHES,
    between("string", /\[(=*)\[/, String.raw`\]\1\]`),
    ...QUOTES,
  ],
  make: [ESCAPED, SPACED_HASH, ...LOOSE_QUOTES],
  ocaml: [blockComment("(*", "*)", true), longString('"'), CHARACTER],
  perl: PERL,
  php: [
    // A text that has no tag at all is rather a piece of code.
    between("page", /\?>|(?<![\s\S])(?=\s*<|[\s\S]*?<\?(?:php|=))/, /<\?(?!xml)|(?![\s\S])/),
    between("comment", /\/\/+|#(?!\[)/, /(?=\?>)|$/),
    C_BLOCK,
    HERE_DOCUMENT,
    longString('"'),
    longString("'"),
  ],
  powershell: [
    blockComment("<#", "#>"),
    HASH,
    between("string", /@(["'])/, "^\\1@"),
    between("string", /"/, /(?<!`)"/),
    SINGLE_RAW,
  ],
  python: PYTHON,
  r: [lineComment(/#+'?/), longString('"'), string("'")],
  ruby: [
    between("comment", /^=begin\b/, /^=end\b/),
    opaque(
      /\$["'`]|(?<!\w)\?["'#]|\brequire(?:_relative)? ["'][^"'\n]*["']|%[rwi](?:\{[^{}]*\}|\([^()]*\)|\[[^[\]]*\])/,
    ),
    HASH,
    HERE_DOCUMENT,
    REGEX,
    string('"', HASH_BRACE),
    string("'"),
  ],
  rust: [...NESTING_COMMENTS, between("string", /\b[bc]?r(#*)"/, '"\\1'), longString('"'), CHARACTER],
  shell: [
    ESCAPED,
    SPACED_HASH,
    HERE_DOCUMENT,
    longString('"', /\$[({]/),
    { ...longString("'"), open: "\\$'" },
    rawString("'"),
  ],
  sql: [DASHES, C_BLOCK, rawString("'"), opaque(/"[^"\n]*"/)],
  swift: [...NESTING_COMMENTS, between("string", /(#{1,9})"/, '"\\1'), longString('"""', /\\\(/), string('"', /\\\(/)],
  terraform: [HASH, ...C_COMMENTS, HERE_DOCUMENT, string('"', DOLLAR_BRACE)],
  yaml: YAML,
  zig: [SLASHES, between("string", /\\\\/, /$/), DOUBLE, CHARACTER],
};
