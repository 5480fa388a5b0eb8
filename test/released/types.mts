// What the exported types were in the second release, 074901b. One that is widened, as by a new member of a union,
// breaks the callers that read it, and fails here. Give the new value a new key, or a type of its own.
import type * as ansistrip from "pipewrench/ansistrip";
import type * as core from "pipewrench/core";
import type * as html from "pipewrench/htmltable2tsv";
import type * as quoteargs from "pipewrench/quoteargs";
import type * as spellines from "pipewrench/spellines";
import type * as splitdir from "pipewrench/splitdir";
import type * as tmux from "pipewrench/tmux";

type StillFits<Today extends Released, Released> = Today;
type Optional<Fields> = { readonly [Key in keyof Fields]?: Fields[Key] | undefined };
type Flags<Key extends string> = Record<Key, boolean>;
type Numbers<Key extends string> = Record<Key, number>;
type Texts<Key extends string> = Record<Key, string>;
type OneOrMore<Item> = Item | readonly Item[];
type WordsOf<List extends string> = List extends `${infer Word} ${infer Rest}` ? Word | WordsOf<Rest> : List;

type Hue = WordsOf<"black red green yellow blue magenta cyan white">;
export type Core = [
  StillFits<core.ColorMode, WordsOf<"auto always never">>,
  StillFits<core.Color, Hue | `bright-${Hue}` | number | readonly [number, number, number]>,
];

export type Quoteargs = [
  StillFits<quoteargs.ShellName, WordsOf<"sh bash zsh ksh fish csh">>,
  StillFits<quoteargs.LayerName, WordsOf<"ssh sh tmux make cron systemd">>,
  StillFits<
    quoteargs.QuoteOptions,
    { shell?: quoteargs.ShellName; via?: readonly quoteargs.LayerName[]; pipe?: string }
  >,
];

export type Ansistrip = StillFits<
  ansistrip.StripOptions,
  Optional<
    Flags<"links" | "render" | "unescape"> &
      Numbers<"width" | "height"> & { keep: readonly ("color" | "links")[]; screen: Numbers<"columns" | "rows"> }
  >
>;

type Chunk = string | Uint8Array | ArrayBuffer;
export type Html = [
  StillFits<html.Row, { table: number; kind: "title" | "header" | "data"; cells: string[]; names: readonly string[] }>,
  StillFits<html.Page, Chunk | Iterable<Chunk> | AsyncIterable<Chunk> | { arrayBuffer(): Promise<ArrayBuffer> }>,
  StillFits<
    html.ReadOptions,
    Optional<
      Flags<WordsOf<"ignoreCase noHeader header links alt hidden tidy comments formValues keepNewlines">> &
        Record<"table" | "tables" | "columns", OneOrMore<number | string>> &
        Record<"select" | "drop", OneOrMore<string>> &
        Texts<"attribute" | "encoding"> & { match: RegExp | string; headerRows: number; spans: "repeat" | "blank" }
    >
  >,
];

type Mode =
  | WordsOf<"text html xml markdown mdx rst asciidoc notebook tex texinfo nroff email ddtp debctrl none url sgml">
  | WordsOf<"ccpp cmake comment config csharp css dart elixir erlang go haskell java javascript json julia kotlin">
  | WordsOf<"lisp lua make ocaml perl php powershell python r ruby rust shell sql swift terraform yaml zig">;
export type Spellines = [
  StillFits<spellines.Mode | ReturnType<typeof spellines.modeForName>, Mode>,
  StillFits<spellines.EngineName, "auto" | "aspell" | "builtin">,
  StillFits<
    spellines.Finding,
    Numbers<"line" | "column" | "endColumn"> & { word: string; suggestions: readonly string[]; sure?: boolean }
  >,
  StillFits<
    spellines.CheckerOptions,
    Optional<
      Flags<"typos" | "tech" | "suggest"> &
        Record<"languages" | "personal", readonly string[]> & {
          lang: OneOrMore<string>;
          ignore: readonly RegExp[];
          mode: Mode;
          minLength: number;
          also: readonly ("front-matter" | "code-comments")[];
        }
    >
  >,
];

export type Splitdir = [
  StillFits<splitdir.Path, string | Uint8Array>,
  StillFits<splitdir.Progress, { phase: "listing" | "sorting" | "moving"; done: number; total: number | undefined }>,
  StillFits<
    splitdir.Summary,
    Numbers<"moved" | "directories" | "problems"> & {
      stayed: Numbers<"directories" | "dotFiles" | "unmatched">;
      alreadyPlaced?: number;
    }
  >,
  StillFits<
    splitdir.SplitOptions,
    Optional<
      Flags<WordsOf<"dryRun renameClashes recursive keepFolders keepTogether all copy link symlink">> &
        Numbers<"files" | "parts" | "seed" | "digits"> &
        Record<"prefix" | "manifest" | "into", splitdir.Path> & {
          glob: OneOrMore<string>;
          maxSize: number | string;
          ratio: Readonly<Record<string, number>> | string;
          by: WordsOf<"year month day hash">;
          sort: WordsOf<"name natural mtime size shuffle none">;
        }
    >
  >,
];

type Scalar = string | number | boolean;
type Lines = Record<"start" | "end", number | "-">;
type Spawning = Texts<"startDirectory" | "shell"> & { environment: Readonly<Record<string, string>> };
export type Tmux = [
  StillFits<tmux.SnapshotFormat, "text" | "report" | "diff" | "json">,
  StillFits<tmux.OptionValue, Scalar | Map<number, Scalar>>,
  StillFits<tmux.WindowTarget, tmux.Window | number | string>,
  StillFits<tmux.CommandResult, Texts<"stdout" | "stderr"> & { status: number }>,
  StillFits<tmux.PaneProcess, Numbers<"pid" | "ppid" | "depth"> & { args: readonly string[] }>,
  StillFits<tmux.PasteBuffer, { name: string; size: number }>,
  StillFits<tmux.Pane, Texts<"id" | "title"> & Flags<"paneDead"> & { paneIndex: number; panePid: number | undefined }>,
  StillFits<tmux.CaptureOptions, Optional<Lines & Flags<"history" | "join" | "escapes">>>,
  StillFits<tmux.WaitOptions, Optional<Lines & { timeout: number }>>,
  StillFits<tmux.ServerOptions, Optional<Texts<"socketName" | "socketPath" | "configFile" | "config">>>,
  StillFits<tmux.NewSessionOptions, Optional<Spawning & Texts<"name" | "windowName"> & Numbers<"width" | "height">>>,
  StillFits<tmux.NewWindowOptions, Optional<Spawning & { index: number; direction: "before" | "after" }>>,
  StillFits<
    tmux.SplitOptions,
    Optional<Spawning & { direction: WordsOf<"above below left right">; size: number | `${number}%` }>
  >,
  StillFits<
    tmux.FrozenWorkspace,
    {
      session_name: string;
      options?: Record<string, string>;
      windows: (Texts<"window_name" | "layout"> & { window_index: number; panes: { shell_command: string[] }[] })[];
    }
  >,
  StillFits<
    tmux.WorkspacePane,
    Flags<"suppressHistory" | "focus"> & {
      startDirectory: { value: string };
      shell: string | undefined;
      commands: readonly (Numbers<"sleepBefore" | "sleepAfter"> & { text: string; enter: boolean })[];
    }
  >,
  StillFits<tmux.WorkspaceWindow, { name: string | undefined; layout: { value: string } | undefined; focus: boolean }>,
  StillFits<tmux.Workspace, Record<"sessionName" | "startDirectory", { value: string }> & Flags<"waitsForPrompts">>,
];
