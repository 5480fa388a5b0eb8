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
import type { Options } from "../options.js";
import { Exclusions } from "./exclusions.js";
import { type Kind, kindToCheck, startsAsScript } from "./kinds.js";
import { textOf } from "./paths.js";
import { walk } from "./walk.js";

/** `kind` is given for a file that a walk has found, which may yet prove binary or minified. */
type Use = (input: Input, kind?: Kind) => Promise<void>;

const NO_DOCUMENTS =
  "is a directory; no name in it is a document's, so name the files, or pipe find DIR -type f -print0 into -0";

function useFound(context: Context<Options>, name: Buffer, kind: Kind, use: Use): Promise<void> {
  return reportingFailure(context, name, async () => {
    const input = Input.file(name);
    // A compressed file under a text file's name is just another binary.
    input.decompresses = false;
    try {
      if (!isOwnOutput(context, input) && (kind !== "script" || startsAsScript(input))) await use(input, kind);
    } finally {
      input.close();
    }
  });
}

async function useDirectory(
  context: Context<Options>,
  path: ByteString,
  exclusions: Exclusions,
  use: Use,
): Promise<void> {
  const { options, report } = context;
  let [hasFiles, hasKnownFiles] = [false, false];
  for (const found of walk(path, { exclusions, onError: (folder, error) => report.error(folder, error) })) {
    const kind = kindToCheck(textOf(found), options.typos);
    hasFiles = true;
    hasKnownFiles ||= kind !== undefined;
    if (kind) await useFound(context, fromByteString(found), kind, use);
  }
  // Silence would pass for a clean result.
  if (hasFiles && !hasKnownFiles) report.notice(fromByteString(path), NO_DOCUMENTS);
}

/** Opens each file that is named, listed or in a named directory, or else standard input. */
export function forEachFile(context: Context<Options>, use: Use): Promise<void> {
  const { exclude, fix, dryRun } = context.options;
  const exclusions = new Exclusions(exclude);
  return forEachName(context, async (name, isListed) => {
    const path = toByteString(name);
    if (path === "-" && !isListed) return withInput(context, name, isListed, use);
    const stats = statSync(name, { throwIfNoEntry: false });
    if (exclusions.excludesGiven(path, stats?.isDirectory() ?? false)) return;
    if (stats?.isDirectory()) return useDirectory(context, path, exclusions, use);
    // Before it is opened, which would wait on a FIFO.
    if (stats && !stats.isFile() && fix && !dryRun)
      throw new ToolError("is not a regular file, so it can't be rewritten");
    return withInput(context, name, isListed, use);
  });
}
