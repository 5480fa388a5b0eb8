/** From the names that the user gave to the files that are checked. */

import { statSync } from "node:fs";
import {
  type ByteString,
  type Context,
  forEachName,
  fromByteString,
  Input,
  isOwnOutput,
  reportingFailure,
  ToolError,
  toByteString,
  withInput,
} from "@pipewrench/core";
import { existingRealPath } from "@pipewrench/core/files";
import type { Options } from "../options.js";
import { kindOfName } from "../read/modes.js";
import { Exclusions } from "./exclusions.js";
import { GitMarks } from "./git-marks.js";
import type { History } from "./history.js";
import { isLockOrMinified } from "./kinds.js";
import { textOf } from "./paths.js";
import { type Walked, walk } from "./walk.js";

/** Returns false if it passed the file by, as it may one that a walk has found. */
type Use = (input: Input, isWalked: boolean) => Promise<boolean>;

const NAME_THEM = "so name the files, or pipe find DIR -type f -print0 into -0";
const NO_DOCUMENTS = `is a directory; no name in it is a document's, ${NAME_THEM}`;
const NONE_OF_ITS_OWN = `is a directory; all in it is vendored, generated, minified or a lock file, ${NAME_THEM}`;

class Finder {
  readonly #context: Context<Options>;
  readonly #history: History | undefined;
  readonly #use: Use;
  readonly #exclusions: Exclusions;
  readonly #marks = new GitMarks();
  /** By real path, since `find` lists a folder and then its files. */
  readonly #reached = new Map<ByteString, "argument" | "list" | "walk">();

  constructor(context: Context<Options>, history: History | undefined, use: Use) {
    this.#context = context;
    this.#history = history;
    this.#use = use;
    this.#exclusions = new Exclusions(context.options.exclude);
  }

  async useName(name: Buffer, isListed: boolean): Promise<void> {
    const { fix, dryRun } = this.#context.options;
    const path = toByteString(name);
    if (path !== "-" || isListed) {
      const stats = statSync(name, { throwIfNoEntry: false });
      if (this.#exclusions.excludesGiven(path, stats?.isDirectory() ?? false)) return;
      if (stats?.isDirectory()) return this.#useDirectory(path);
      // A file that was deleted while open, as /dev/stdin may be, has no path.
      if (stats?.isFile() && stats.nlink > 0 && !this.#isDue(existingRealPath(path), isListed)) return;
      // Before it is opened, which would wait on a FIFO.
      if (stats && !stats.isFile() && fix && !dryRun)
        throw new ToolError("is not a regular file, so it can't be rewritten");
    }
    await withInput(this.#context, name, isListed, async (input) => void (await this.#use(input, false)));
  }

  /** A file is checked once, unless the user gives it as an argument twice. */
  #isDue(realPath: ByteString, isListed: boolean): boolean {
    const way = this.#reached.get(realPath);
    if (!way) this.#reached.set(realPath, isListed ? "list" : "argument");
    return !way || way === "argument";
  }

  async #useDirectory(directory: ByteString): Promise<void> {
    const { options, report } = this.#context;
    const files = walk(directory, {
      exclusions: this.#exclusions,
      takesHidden: (realPath) => this.#history?.hasChangeIn(realPath) ?? false,
      enters: (realPath) => !(options.typos && this.#marks.submoduleOf(realPath) === realPath),
      onError: (folder, error) => report.error(folder, error),
    });
    let [hasFiles, hasWantedFiles] = [false, false];
    for (const file of files) {
      hasFiles = true;
      if (!this.#wants(file)) continue;
      hasWantedFiles = true;
      if (!this.#reached.has(file.realPath)) await this.#useWalked(file);
    }
    // Silence would pass for a clean result.
    if (hasFiles && !hasWantedFiles)
      report.notice(fromByteString(directory), options.typos ? NONE_OF_ITS_OWN : NO_DOCUMENTS);
  }

  #wants({ path, realPath }: Walked): boolean {
    if (!this.#context.options.typos) return kindOfName(textOf(path)) === "document";
    return !(isLockOrMinified(path) || this.#marks.has(realPath, "vendored") || this.#marks.has(realPath, "generated"));
  }

  #useWalked({ path, realPath }: Walked): Promise<void> {
    const name = fromByteString(path);
    return reportingFailure(this.#context, name, async () => {
      const input = Input.file(name);
      try {
        if (!isOwnOutput(this.#context, input) && (await this.#use(input, true))) this.#reached.set(realPath, "walk");
      } finally {
        input.close();
      }
    });
  }
}

/** Opens each file that is named, listed or in a named directory, or else standard input. */
export function forEachFile(context: Context<Options>, history: History | undefined, use: Use): Promise<void> {
  const finder = new Finder(context, history, use);
  return forEachName(context, (name, isListed) => finder.useName(name, isListed));
}
