/** Whether a file's words are the project's own, which is the same whether a walk found it or the user named it. */
import { readdirSync } from "node:fs";
import { relative } from "node:path";
import { asByteString, type ByteString, errorCode, fromByteString, toByteString } from "@pipewrench/core";
import { existingRealPath, parentOf } from "@pipewrench/core/files";
import { mayBeGenerated } from "../find/generated.js";
import { GitMarks } from "../find/git-marks.js";
import { isLockOrMinified } from "../find/kinds.js";
import { joined, pathInside, realPathOf, textOf, workTreeOf } from "../find/paths.js";
import { isInGeneratedPlace, isInVendoredPlace, isLicence, isTestData } from "./places.js";

function namesIn(folder: ByteString): string[] {
  try {
    return readdirSync(fromByteString(folder));
  } catch (error) {
    if (errorCode(error)) return [];
    throw error;
  }
}

export class Ownership {
  readonly #marks = new GitMarks();

  /** Why `--fix` must leave the file, as the end of a sentence. Nothing if it may change it. */
  objectionTo(name: ByteString, source: string): string | undefined {
    const [here, path] = [existingRealPath(asByteString(".")), realPathOf(name)];
    const top = workTreeOf(parentOf(path));
    const nested = this.#marks.submoduleOf(path) ?? (top && workTreeOf(parentOf(top)) ? top : undefined);
    if (nested && pathInside(nested, here) === undefined) return "it is in a submodule or a nested repository";
    // The folders above the project say nothing. Outside a repository, those are the ones above the working directory.
    const place = textOf(asByteString(relative(top ?? here, path)));
    if (this.#marks.has(path, "vendored") ?? isInVendoredPlace(place)) return "it is vendored";
    const looksGenerated = isInGeneratedPlace(place) || isLockOrMinified(place) || mayBeGenerated(source);
    if (this.#marks.has(path, "generated") ?? looksGenerated) return "it is generated";
    if (isLicence(place)) return "it is a licence";
    return isTestData(place, (folder) => namesIn(joined(top ?? here, toByteString(folder))))
      ? "it is test data"
      : undefined;
  }
}
