/** From an open file to its text and mode. */
import { fstatSync, readFileSync, readSync } from "node:fs";
import {
  type Context,
  formatSize,
  type Input,
  readWhole,
  SNIFFED_BYTES,
  toByteString,
  UsageError,
} from "@pipewrench/core";
import { isGenerated } from "../find/generated.js";
import type { Earlier, History } from "../find/history.js";
import { looksMinified } from "../find/kinds.js";
import type { Options } from "../options.js";
import { isLanguage } from "../read/code/languages.js";
import { type FileMode, modeForFile } from "../read/modes.js";
import { decodeSource } from "../read/source.js";

/** Twenty times War and Peace. */
const LARGEST_FILE = 64 * 1024 * 1024;
const TOO_LARGE = `passes the size limit of ${formatSize(LARGEST_FILE)}`;
/** Of a larger file that a walk finds, the start is read first, in case it is binary. */
const READ_AT_ONCE = 256 * 1024;

export const readFile = (input: Input): Buffer => readWhole(input, LARGEST_FILE, `${TOO_LARGE}; split it`);

/** A file that is ready to be checked. */
export interface Document {
  readonly name: Buffer;
  readonly bytes: Buffer;
  readonly mode: FileMode;
  readonly source: string;
  /** Under `--changed`, unless the file is new. */
  readonly earlier: Earlier | undefined;
}

/** A compressed file is just another binary here. Nothing for a file to pass by. */
function readWalked({ options, report }: Context<Options>, { fd, name }: Input): Buffer | undefined {
  const { size } = fstatSync(fd);
  if (size > READ_AT_ONCE) {
    const start = Buffer.alloc(SNIFFED_BYTES);
    readSync(fd, start, 0, start.length, 0);
    if (decodeSource(start, "unknown", { encoding: options.encoding }) === undefined) return undefined;
  }
  if (size <= LARGEST_FILE) return readFileSync(fd);
  report.notice(name, `skipped, because it ${TOO_LARGE}`);
  return undefined;
}

function isWrittenByHand(source: string, mode: FileMode): boolean {
  if (isGenerated(source, mode === "markdown" || mode === "mdx")) return false;
  return (mode !== "unknown" && !isLanguage(mode)) || !looksMinified(source);
}

/** Nothing if there is nothing to check. */
export function readDocument(
  context: Context<Options>,
  history: History | undefined,
  input: Input,
  isWalked: boolean,
): Document | undefined {
  const { options, report } = context;
  const name = (input.isStandard && options.stdinName) || input.name;
  if (history && input.isStandard && !options.stdinName) {
    throw new UsageError("--changed needs files, or --stdin-name to say which file standard input is");
  }
  const earlier = history?.earlier(toByteString(name));
  if (earlier && !earlier.mayDiffer && !input.isStandard) return undefined;
  const bytes = isWalked ? readWalked(context, input) : readFile(input);
  if (!bytes) return undefined;
  // What comes down a pipe has no name to go by, and is taken for text.
  const isNameless = input.isStandard ? !options.stdinName : input.kind !== "file";
  const mode =
    options.mode ?? modeForFile(name.toString().replace(/\.gz$/i, ""), bytes, isNameless ? "text" : "unknown");
  const warnings: string[] = [];
  const source = decodeSource(bytes, mode, {
    encoding: options.encoding,
    onWarning: (warning) => warnings.push(warning),
  });
  if (isWalked && (source === undefined || (options.typos && !isWrittenByHand(source, mode)))) return undefined;
  if (source === undefined) warnings.push("skipped, because it looks binary; if it is UTF-16, use --encoding utf-16");
  for (const warning of warnings) report.notice(name, warning);
  return source === undefined ? undefined : { name, bytes, mode, source, earlier };
}
