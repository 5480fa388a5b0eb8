import { byName } from "../patterns.js";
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

interface Language {
  /** Its extensions, its files' whole names, its interpreters, and what code blocks call it. In lower case. */
  readonly names: string;
  /** Where two start at the same place, the earlier counts. */
  readonly constructs: readonly Construct[];
}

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
  between("string", /(?<=[\w"'}/])>(?=[^<>{}=;`|&]+<(?:\/|[a-z]+[ >]))/, /(?=<)/),
];

const PYTHON = [
  HASH,
  { ...between("docstring", /^[ \t]*[ruRU]?("""|''')/, "\\1"), hasEscapes: true },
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

/** Each is a mode. `comment`, `ccpp` and `perl` are aspell's names. */
export const LANGUAGES = {
  ccpp: {
    names: "c h cc cpp cxx c++ hh hpp hxx m mm cu ino objc glsl proto",
    constructs: [
      opaque(/^[ \t]*(?:#[ \t]*)?(?:include|import)[ \t]*["<][^">\n]*[">]/),
      ...C_COMMENTS,
      between("string", /R"(\w{0,16})\(/, String.raw`\)\1"`),
      DOUBLE,
      CHARACTER,
    ],
  },
  comment: { names: "", constructs: [HASH, opaque(/"(?:[^"\\\n]|\\.){0,400}"|(?<!\w)'[^'\n]*'(?!\w)|\$\{?#/)] },
  config: {
    names: "toml ini cfg conf properties editorconfig",
    constructs: [SPACED_HASH, lineComment(/^[ \t]*;+/), TRIPLE, rawString("'''"), ...LOOSE_QUOTES],
  },
  csharp: {
    names: "cs c#",
    constructs: [...C_COMMENTS, rawString('"""'), between("string", /@\$?"/, /(?<!")(?:"")*"(?!")/), DOUBLE, CHARACTER],
  },
  css: {
    names: "scss sass less",
    constructs: [opaque(/url\([^()\n]*\)/), C_BLOCK, lineComment(/(?<!:)\/\/+/), ...QUOTES],
  },
  dart: {
    names: "groovy gradle jenkinsfile",
    constructs: [...C_COMMENTS, TRIPLE, longString("'''"), string('"', DOLLAR_BRACE), string("'", DOLLAR_BRACE)],
  },
  elixir: {
    names: "ex exs",
    constructs: [
      opaque(/(?<!\w)\?\\?.|~r\/(?:[^\\/\n]|\\.){0,400}\//),
      HASH,
      between("docstring", /doc (?:~[sS])?"""/, /"""/),
      TRIPLE,
      longString('"', HASH_BRACE),
      string("'"),
    ],
  },
  erlang: { names: "erl hrl", constructs: [opaque(/\$\\?.|'[^'\n]*'/), lineComment(/%+/), longString('"')] },
  go: {
    names: "golang",
    constructs: [opaque(/^import (?:\([^()]*\)|.*)|`\w+:"[^`\n]*`/), ...C_COMMENTS, DOUBLE, rawString("`"), CHARACTER],
  },
  haskell: {
    names: "hs elm purs",
    constructs: [opaque(/\{-#[^#]*#-\}/), blockComment("{-", "-}", true), DASHES, DOUBLE, CHARACTER],
  },
  java: { names: "", constructs: [...C_COMMENTS, TRIPLE, DOUBLE, CHARACTER] },
  javascript: { names: "js mjs cjs jsx ts mts cts tsx typescript node deno bun", constructs: JAVASCRIPT },
  json: { names: "jsonc json5", constructs: [...C_COMMENTS, KEY, ...QUOTES] },
  julia: {
    names: "jl",
    constructs: [blockComment("#=", "=#", true), HASH, between("docstring", /^"""/, /"""/), TRIPLE, DOUBLE, CHARACTER],
  },
  kotlin: {
    names: "kt kts scala sbt",
    constructs: [...NESTING_COMMENTS, between("string", /"""/, /"{3,}/), string('"', DOLLAR_BRACE), CHARACTER],
  },
  lisp: {
    names: "el elisp emacs-lisp scm scheme rkt clj cljs cljc clojure",
    constructs: [ESCAPED, blockComment("#|", "|#", true), lineComment(/;+/), longString('"')],
  },
  lua: {
    names: "",
    constructs: [
      between("comment", /--\[(=*)\[/, String.raw`\]\1\]`),
      DASHES,
      between("string", /\[(=*)\[/, String.raw`\]\1\]`),
      ...QUOTES,
    ],
  },
  make: {
    names: "mk makefile gnumakefile cmake cmakelists.txt dockerfile containerfile docker justfile tcl awk",
    constructs: [ESCAPED, SPACED_HASH, ...LOOSE_QUOTES],
  },
  ocaml: { names: "ml mli", constructs: [blockComment("(*", "*)", true), longString('"'), CHARACTER] },
  perl: { names: "pl pm pod", constructs: PERL },
  php: {
    names: "",
    constructs: [
      ...C_COMMENTS,
      lineComment(/#(?!\[)/),
      between("opaque", /\?>|(?<![\s\S])(?=<[^?])/, /<\?|(?![\s\S])/),
      HERE_DOCUMENT,
      longString('"'),
      longString("'"),
    ],
  },
  powershell: {
    names: "ps1 psm1 psd1 pwsh",
    constructs: [
      blockComment("<#", "#>"),
      HASH,
      between("string", /@(["'])/, "^\\1@"),
      between("string", /"/, /(?<!`)"/),
      SINGLE_RAW,
    ],
  },
  python: { names: "py pyi pyw pyx ipython bzl", constructs: PYTHON },
  r: { names: "rscript", constructs: [lineComment(/#+'?/), longString('"'), string("'")] },
  ruby: {
    names: "rb rake gemspec gemfile rakefile",
    constructs: [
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
  },
  rust: {
    names: "rs",
    constructs: [...NESTING_COMMENTS, between("string", /\b[bc]?r(#*)"/, '"\\1'), longString('"'), CHARACTER],
  },
  shell: {
    names: "sh bash zsh ksh dash fish bats console shell-session",
    constructs: [
      ESCAPED,
      SPACED_HASH,
      HERE_DOCUMENT,
      longString('"', /\$[({]/),
      { ...longString("'"), open: "\\$'" },
      rawString("'"),
    ],
  },
  sql: { names: "psql mysql", constructs: [DASHES, C_BLOCK, rawString("'"), opaque(/"[^"\n]*"/)] },
  swift: {
    names: "",
    constructs: [
      ...NESTING_COMMENTS,
      between("string", /(#{1,9})"/, '"\\1'),
      longString('"""', /\\\(/),
      string('"', /\\\(/),
    ],
  },
  terraform: { names: "tf tfvars hcl", constructs: [HASH, ...C_COMMENTS, HERE_DOCUMENT, string('"', DOLLAR_BRACE)] },
  yaml: { names: "yml", constructs: YAML },
  zig: { names: "", constructs: [SLASHES, between("string", /\\\\/, /$/), DOUBLE, CHARACTER] },
} as const satisfies Record<string, Language>;

export type LanguageName = keyof typeof LANGUAGES;

export const isLanguage = (name: string): name is LanguageName => Object.hasOwn(LANGUAGES, name);

export const LANGUAGE_NAMES = Object.keys(LANGUAGES).filter(isLanguage);

let byOtherName: ReadonlyMap<string, LanguageName> | undefined;

/** The language that has this name, extension or interpreter. */
export function languageCalled(name: string): LanguageName | undefined {
  byOtherName ??= byName(LANGUAGE_NAMES.map((language) => [language, `${language} ${LANGUAGES[language].names}`]));
  return byOtherName.get(name.toLowerCase());
}
