import { dirname, resolve } from "node:path";
import {
  formatCount,
  formatSize,
  Input,
  PlainDecoder,
  printable,
  readWhole,
  runMachine,
  toBuffer,
} from "@pipewrench/core";
import { WorkspaceError } from "@pipewrench/tmux";
import type { LineCounter, ParsedNode, YAMLMap } from "yaml";
import { resolvePath } from "../paths.js";
import type { WorkspaceData } from "../types.js";
import { foreignFormat } from "./foreign.js";
import { origins } from "./origins.js";

const LARGEST_FILE = 1024 * 1024;
/** These two count what aliases expand to. */
const MOST_VALUES = 100_000;
const MOST_TEXT = 8 * LARGEST_FILE;
const DEEPEST = 32;

const NULL = /^(?:~|null|Null|NULL|)$/;

type Yaml = typeof import("yaml");
type Plain = string | null | Plain[] | { [key: string]: Plain };

/** Makes plain data of YAML's nodes. Every scalar is text as written, or null. */
class Converter {
  readonly #yaml: Yaml;
  readonly #lines: LineCounter;
  readonly #source: { readonly file: string; readonly directory: string };
  readonly #anchors = new Map<string, { data: Plain; plain: string | undefined; values: number; text: number }>();
  #values = 0;
  #text = 0;

  constructor(yaml: Yaml, lines: LineCounter, source: { file: string; directory: string }) {
    this.#yaml = yaml;
    this.#lines = lines;
    this.#source = source;
  }

  convert(node: ParsedNode | null, depth = 0): Plain {
    if (!node) return null;
    if (depth > DEEPEST) this.#fail(node, `nesting passes the limit of ${DEEPEST} levels`);
    if (this.#yaml.isAlias(node)) {
      const anchored =
        this.#anchors.get(node.source) ?? this.#fail(node, `*${node.source} has no finished anchor before it`);
      this.#count(node, anchored.values, anchored.text);
      return anchored.data;
    }
    const before = { values: this.#values, text: this.#text };
    const data = this.#convertOwn(node, depth);
    if (node.anchor)
      this.#anchors.set(node.anchor, {
        data,
        plain: this.#plainText(node),
        values: this.#values - before.values,
        text: this.#text - before.text,
      });
    return data;
  }

  #convertOwn(node: ParsedNode, depth: number): Plain {
    const text = this.#yaml.isScalar(node) ? String(node.value ?? "") : "";
    this.#count(node, 1, text.length);
    if (this.#yaml.isMap(node)) return this.#convertMapping(node as YAMLMap.Parsed, depth);
    if (!this.#yaml.isSeq(node)) return this.#plainText(node)?.match(NULL) ? null : text;
    const items = node.items as ParsedNode[];
    const list = items.map((item) => this.convert(item, depth + 1));
    origins.set(list, { ...this.#source, lines: new Map(items.map((item, index) => [index, this.#lineOf(item)])) });
    return list;
  }

  #convertMapping(node: YAMLMap.Parsed, depth: number): Plain {
    const entries = new Map<string, Plain>();
    const lines = new Map<string | number, number>();
    const unquoted = new Set<string>();
    for (const pair of node.items) {
      const key = this.convert(pair.key, depth + 1);
      if (typeof key !== "string") this.#fail(pair.key, "a key must be text");
      const value = this.convert(pair.value, depth + 1);
      if (key !== "<<") {
        const plain = this.#plainText(pair.value);
        // To YAML a lone ~ is null, but nobody who writes it here means that.
        entries.set(key, key === "start_directory" && plain === "~" ? plain : value);
        if (plain !== undefined) unquoted.add(key);
        else unquoted.delete(key);
        lines.set(key, this.#lineOf(pair.key));
        continue;
      }
      for (const merged of Array.isArray(value) ? value : [value]) {
        if (typeof merged !== "object" || !merged || Array.isArray(merged))
          this.#fail(pair.key, "<< merges only mappings");
        for (const [name, inherited] of Object.entries(merged).filter(([name]) => !entries.has(name))) {
          entries.set(name, inherited);
          if (origins.get(merged)?.unquoted?.has(name)) unquoted.add(name);
          lines.set(name, origins.get(merged)?.lines.get(name) ?? 0);
        }
      }
    }
    const mapping = Object.fromEntries(entries);
    origins.set(mapping, { ...this.#source, lines, unquoted });
    return mapping;
  }

  /** The text of a scalar that was written without quotes, here or at its anchor. */
  #plainText(node: ParsedNode | null): string | undefined {
    if (this.#yaml.isAlias(node)) return this.#anchors.get(node.source)?.plain;
    return this.#yaml.isScalar(node) && node.type === "PLAIN" ? String(node.value ?? "") : undefined;
  }

  #count(node: ParsedNode, values: number, text: number): void {
    this.#values += values;
    this.#text += text;
    if (this.#values <= MOST_VALUES && this.#text <= MOST_TEXT) return;
    this.#fail(
      node,
      `with its aliases expanded, it passes the limit of ${formatCount(MOST_VALUES)} values or ${formatSize(MOST_TEXT)}`,
    );
  }

  #lineOf(node: ParsedNode): number {
    return this.#lines.linePos(node.range[0]).line;
  }

  #fail(node: ParsedNode, cause: string): never {
    throw new WorkspaceError(`${this.#source.file}:${this.#lineOf(node)}: ${cause}`);
  }
}

/** JSON is YAML too, so one parser reads both. */
function parseWorkspace(text: string, file: string, directory: string): WorkspaceData {
  const yaml: Yaml = require("yaml");
  const lineCounter = new yaml.LineCounter();
  const settings = { schema: "failsafe", lineCounter, prettyErrors: false, uniqueKeys: false } as const;
  const { contents, errors } = yaml.parseDocument(text.replace(/\r\n?/g, "\n"), settings);
  const [error] = errors;
  if (error) {
    // tmuxinator's files are ERB templates, which need not be YAML yet.
    if (/<%.*%>/.test(text) && !/^session_name:/m.test(text))
      throw new WorkspaceError(`${file}: ${foreignFormat("tmuxinator")}`);
    const cause = error.code === "MULTIPLE_DOCS" ? "it holds more than one document" : error.message;
    throw new WorkspaceError(`${file}:${lineCounter.linePos(error.pos[0]).line}: not valid YAML or JSON: ${cause}`);
  }
  const data = new Converter(yaml, lineCounter, { file, directory }).convert(contents);
  if (typeof data === "object" && data && !Array.isArray(data)) return data;
  throw new WorkspaceError(`${file}:1: a workspace is a mapping, with session_name and windows`);
}

export function readWorkspaceFrom(input: Input, warn?: (message: string) => void): WorkspaceData {
  const file = printable(input.name);
  const bytes = readWhole(input, LARGEST_FILE, `passes the size limit of ${formatSize(LARGEST_FILE)} for a workspace`);
  let isGuessed = false;
  const onGuess = (): void => {
    isGuessed = true;
    warn?.(`${file}: it is not UTF-8, so it is read as windows-1252; save it as UTF-8`);
  };
  const onWarning = (): void => {
    if (!isGuessed) throw new WorkspaceError(`${file}: it mixes encodings; save it as UTF-8`);
  };
  const directory = input.kind === "file" && !input.isStandard ? dirname(input.name.toString()) : ".";
  const text = runMachine((sink) => new PlainDecoder(sink, { onWarning, onGuess }), [bytes]).toString();
  return parseWorkspace(text, file, resolvePath(resolve(), directory));
}

/** Reads a YAML or JSON file. Its scalars stay text as written, and later errors can name their lines. */
export function readWorkspace(path: string | Uint8Array): WorkspaceData {
  const input = Input.file(toBuffer(path));
  try {
    return readWorkspaceFrom(input);
  } finally {
    input.close();
  }
}
