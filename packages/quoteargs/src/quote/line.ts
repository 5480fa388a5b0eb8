import { type ByteString, bytes, fromByteString, joinBytes, quoted, ToolError, UsageError } from "@pipewrench/core";
import { LAYERS, type Layer, type LayerName } from "./layers.js";
import { anyShell, SHELLS, type Shell, type ShellName, writeWord } from "./shells.js";

export interface LineOptions {
  readonly shell?: ShellName | undefined;
  readonly via?: readonly LayerName[] | undefined;
  readonly pipe?: ByteString | undefined;
}

export function refuseNul(word: ByteString): ByteString {
  if (!word.includes("\0")) return word;
  throw new ToolError("a word holds NUL, which no command can be given; if NUL separates the words, use -0");
}

function emptyCommand(pipe: ByteString): ToolError {
  return new ToolError(`a command of the pipeline is empty; ${quoted(fromByteString(pipe))} needs words on both sides`);
}

/** The words of each command in a pipeline. */
export function commandsOf(words: readonly ByteString[], pipe: ByteString | undefined): ByteString[][] {
  const commands: ByteString[][] = [[]];
  for (const word of words) {
    if (word === pipe) commands.push([]);
    else commands.at(-1)?.push(word);
  }
  return commands;
}

function layersOf({ shell = "sh", via = [] }: LineOptions): Layer[] {
  return via.map((name, index) => {
    const layer = LAYERS[name];
    if (layer.ownShell && index > 0) throw new UsageError(`${name} can only come first in --via`);
    if (layer.ownShell && via.length === 1 && shell !== "sh") {
      throw new UsageError(`${name} doesn't run ${shell}; write ${shell} -c before the line, and use --via ${name},sh`);
    }
    return layer;
  });
}

/** ssh hands the line to a login shell, which could be any unless the user names it. */
function lastShell({ shell, via }: LineOptions): Shell {
  return shell === undefined && via?.at(-1) === "ssh" ? anyShell : SHELLS[shell ?? "sh"];
}

/** Builds one command line from words that come in batches. */
export class LineBuilder {
  readonly #layers: readonly Layer[];
  readonly #shell: Shell;
  readonly #pipe: ByteString | undefined;
  /** One string a batch: a million small ones would take several times the memory. */
  readonly #batches: ByteString[] = [];
  #atCommandStart = true;
  #commands = 0;

  constructor(options: LineOptions) {
    this.#layers = layersOf(options);
    this.#shell = this.#layers.at(-1)?.ownShell ?? lastShell(options);
    this.#pipe = options.pipe;
  }

  add(words: readonly ByteString[]): void {
    if (words.length > 0)
      this.#batches.push(
        joinBytes(
          words.map((word) => this.#write(word)),
          " ",
        ),
      );
  }

  /** The line, without a newline. It is empty if there were no words. */
  finish(): ByteString {
    if (this.#batches.length === 0) return bytes``;
    if (this.#atCommandStart) throw emptyCommand(this.#pipe ?? bytes``);
    // From the last shell outwards, each layer's text is one word to the shell before it.
    return this.#layers.reduceRight(
      (line, layer, index) => {
        const carried = layer.carry(line);
        const outer = this.#layers[index - 1];
        return outer ? writeWord(outer.ownShell ?? anyShell, carried, true) : carried;
      },
      joinBytes(this.#batches, " "),
    );
  }

  #write(word: ByteString): ByteString {
    const isFirst = this.#atCommandStart;
    this.#atCommandStart = word === this.#pipe;
    if (this.#atCommandStart) {
      if (isFirst) throw emptyCommand(word);
      return bytes`|`;
    }
    if (isFirst) this.#layers.at(-1)?.checkProgram?.(word, this.#commands++ > 0);
    return writeWord(this.#shell, refuseNul(word), isFirst);
  }
}

export function quoteLine(words: readonly ByteString[], options: LineOptions = {}): ByteString {
  const line = new LineBuilder(options);
  line.add(words);
  return line.finish();
}
