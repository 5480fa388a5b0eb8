import { asByteString, type ByteString, type KernelInstance, startKernel } from "@pipewrench/core";
import { decodeAttribute, EntityReader, LOOK_BACK, TAGS_BY_ID, type Window } from "@pipewrench/html";
import code from "../../dist/kernel.wasm";
import { STYLE_HINTS } from "../extract/style.js";
import * as layout from "./layout.js";
import { judgeStyle, type Rules, TAG_KINDS } from "./rules.js";

/** kernel/kernel.ts. Offsets are into the kernel's memory. */
interface Exports {
  defineName(table: number, length: number, value: number): void;
  clearDropRules(): void;
  addDropRule(): number;
  watchNames(start: number, end: number): void;
  readTokens(start: number, end: number): number;
  skipElements(start: number, end: number, outerKind: layout.TagKind, kindsAround: number): number;
  readRows(start: number, end: number, width: number, isXhtml: boolean, isWatching: boolean): number;
  formatLines(
    start: number,
    end: number,
    fieldCount: number,
    mostCells: number,
    quoting: layout.Quoting,
    delimiter: number,
    guardsFormulas: boolean,
  ): number;
}

const TEXT_START = layout.INPUT + LOOK_BACK;

/** The SIMD fast paths, and the memory they work in. One serves all readers, which load what they need before each use. */
export class Kernel {
  static #shared: Kernel | undefined;
  static #wasTried = false;

  readonly exports: Exports;
  readonly bytes: Buffer;
  readonly numbers: Int32Array;
  readonly #entities = new EntityReader();
  #rules: Rules | undefined;
  #window: Window | undefined;
  #pieceNumber = 0;
  #text: ByteString = asByteString("");
  #scratchLength = 0;
  #watched: readonly string[] = [];

  private constructor({ exports, memory }: KernelInstance<Exports>) {
    this.exports = exports;
    this.bytes = memory;
    this.numbers = new Int32Array(memory.buffer);
    for (const { id, name } of TAGS_BY_ID)
      this.#define(layout.TAG_NAMES, name, ((id + 1) << layout.KIND_BITS) | (TAG_KINDS[id] ?? 0));
    this.bytes.write(STYLE_HINTS.join(" "), layout.HINTS);
  }

  /** Undefined where WebAssembly can't run. */
  static get shared(): Kernel | undefined {
    if (Kernel.#wasTried) return Kernel.#shared;
    const decodeEntity = (at: number): number => (Kernel.#shared ? Kernel.#shared.#decodeEntity(at) : 0);
    const judge = (start: number, end: number, kind: layout.TagKind): layout.Verdict =>
      Kernel.#shared ? Kernel.#shared.#judgeStyle(start, end, kind) : layout.Verdict.Unsure;
    const instance = startKernel<Exports>(code, layout.MEMORY_END, {
      text: { decodeEntity },
      cell: { judgeStyle: judge },
    });
    Kernel.#wasTried = true;
    Kernel.#shared = instance && new Kernel(instance);
    return Kernel.#shared;
  }

  /** Puts the window's piece at `INPUT` plus its own offset, and the rules in their places. */
  load(window: Window, rules: Rules): void {
    if (rules !== this.#rules) this.#loadRules(rules);
    if (window === this.#window && window.pieceNumber === this.#pieceNumber) return;
    this.#window = window;
    this.#pieceNumber = window.pieceNumber;
    this.#text = window.text;
    window.bytes.copy(this.bytes, TEXT_START, LOOK_BACK, window.end);
    this.bytes.fill(0, layout.INPUT + window.end, layout.INPUT + window.end + 2 * layout.BLOCK_BYTES);
  }

  result(result: layout.Result): number {
    return this.numbers[result] ?? 0;
  }

  /** Rows with one of these classes or ids are not plain. */
  watch(names: readonly string[]): void {
    if (names === this.#watched) return;
    this.#watched = names;
    // No lines are waiting at this point, so their room is free.
    const length = this.bytes.write(`${names.join(" ")} `, layout.LINES, "latin1");
    this.exports.watchNames(layout.LINES, layout.LINES + length);
  }

  /** Takes a decoded entity. */
  append(bytes: Uint8Array, start: number, end: number): void {
    for (let at = start; at < end; at++) this.bytes[layout.SCRATCH + this.#scratchLength++] = bytes[at] ?? 0;
  }

  #decodeEntity(at: number): number {
    this.#scratchLength = 0;
    const length = this.#entities.read(this.#text, at - TEXT_START, this);
    return (length << layout.UTF8_LENGTH_BITS) | this.#scratchLength;
  }

  #judgeStyle(start: number, end: number, kind: layout.TagKind): layout.Verdict {
    const style = this.#text.slice(start - TEXT_START, end - TEXT_START);
    return judgeStyle(decodeAttribute(style), kind, this.#rules?.showsHidden ?? false);
  }

  #define(table: number, name: string, value: number): void {
    const length = this.bytes.write(name, layout.SCRATCH, 2 * layout.BLOCK_BYTES);
    this.exports.defineName(table, length, value);
  }

  #loadRules(rules: Rules): void {
    this.#rules = rules;
    this.bytes.fill(0, layout.ATTRIBUTE_NAMES, layout.HINTS);
    for (const [name, use] of rules.attributes) this.#define(layout.ATTRIBUTE_NAMES, name, use);
    this.exports.clearDropRules();
    for (const { name, className, isSure } of rules.drop) {
      const rule = this.exports.addDropRule();
      this.bytes.fill(0, rule, rule + layout.RULE_BYTES).write(name, rule);
      this.bytes[rule + layout.RULE_IS_SURE] = Number(isSure);
      this.bytes[rule + layout.RULE_CLASS_LENGTH] = this.bytes.write(className, rule + layout.RULE_CLASS);
    }
  }
}
