import { byName } from "../patterns.js";

/**
 * Each language is a mode; `comment`, `ccpp` and `perl` are aspell's names. Beside it stand its extensions, its files'
 * whole names, its interpreters and what code blocks call it, and those of languages with the same comments and strings.
 */
const OTHER_NAMES = {
  ccpp: "c h cc cpp cxx c++ hh hpp hxx m mm cu ino objc glsl proto",
  cmake: "cmakelists.txt",
  comment: "",
  config: "toml ini cfg conf properties editorconfig",
  csharp: "cs c#",
  css: "scss sass less",
  dart: "groovy gradle jenkinsfile",
  elixir: "ex exs",
  erlang: "erl hrl",
  go: "golang",
  haskell: "hs elm purs",
  java: "",
  javascript: "js mjs cjs jsx ts mts cts tsx typescript node deno bun",
  json: "jsonc json5",
  julia: "jl",
  kotlin: "kt kts scala sbt",
  lisp: "el elisp emacs-lisp scm scheme rkt clj cljs cljc clojure",
  lua: "",
  make: "mk makefile gnumakefile dockerfile containerfile docker justfile tcl awk",
  ocaml: "ml mli",
  perl: "pl pm pod",
  php: "",
  powershell: "ps1 psm1 psd1 pwsh",
  python: "py pyi pyw pyx ipython bzl",
  r: "rscript",
  ruby: "rb rake gemspec gemfile rakefile",
  rust: "rs",
  shell: "sh bash zsh ksh dash fish bats console shell-session",
  sql: "psql mysql",
  swift: "",
  terraform: "tf tfvars hcl",
  yaml: "yml",
  zig: "",
} as const;

export type LanguageName = keyof typeof OTHER_NAMES;

export const isLanguage = (name: string): name is LanguageName => Object.hasOwn(OTHER_NAMES, name);

export const LANGUAGE_NAMES = Object.keys(OTHER_NAMES).filter(isLanguage);

const BY_NAME = byName(LANGUAGE_NAMES.map((language) => [language, `${language} ${OTHER_NAMES[language]}`]));

/** The language that has this name, extension or interpreter. */
export const languageCalled = (name: string): LanguageName | undefined => BY_NAME.get(name.toLowerCase());
