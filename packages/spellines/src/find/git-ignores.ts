import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { asByteString, type ByteString, environment, fromByteString, isExpected, toByteString } from "@pipewrench/core";
import { existingRealPath } from "@pipewrench/core/files";
import type { Ignore } from "ignore";
import { git } from "./git.js";
import { isWorkTree, joined, pathInside, settingsIn, textOf, workTreeOf } from "./paths.js";

/** The rules of one file, and the way from its folder to the folder that is being read. */
interface Layer {
  readonly rules: Ignore;
  readonly prefix: string;
}

function newRules(): Ignore {
  const ignore: typeof import("ignore") = require("ignore");
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

function layersFrom(path: ByteString): Layer[] {
  const text = settingsIn(path);
  return text ? [{ rules: newRules().add(text), prefix: "" }] : [];
}

/** The repository's own list and the user's, by git's settings or else where they usually are. */
function repositoryLayers(top: ByteString): Layer[] {
  function fileAt(args: readonly string[], usual: string): ByteString {
    try {
      return asByteString(resolve(top, toByteString(git(top, args).subarray(0, -1))));
    } catch (error) {
      if (!isExpected(error)) throw error;
      return asByteString(resolve(top, toByteString(usual)));
    }
  }
  const settings = environment().XDG_CONFIG_HOME || `${homedir()}/.config`;
  const own = joined(top, ".git/info/exclude");
  return [
    // Only where `.git` is a file that points elsewhere is it worth starting git to ask.
    existsSync(fromByteString(own)) ? own : fileAt(["rev-parse", "--git-path", "info/exclude"], ".git/info/exclude"),
    fileAt(["config", "--path", "core.excludesFile"], `${settings}/git/ignore`),
  ].flatMap(layersFrom);
}

/** The ignore rules that hold in one folder. */
export class GitIgnores {
  readonly #folder: ByteString;
  /** The nearest comes first, and the first that has a rule for a name decides. */
  readonly #layers: readonly Layer[];

  private constructor(folder: ByteString, outer: readonly Layer[]) {
    this.#folder = folder;
    const isTop = isWorkTree(folder);
    this.#layers = [...layersFrom(joined(folder, ".gitignore")), ...(isTop ? repositoryLayers(folder) : outer)];
  }

  /** Outside a repository, `.gitignore` files count from the working directory down, as in an unpacked archive. */
  static of(directory: ByteString): GitIgnores {
    const [folder, here] = [existingRealPath(directory), existingRealPath(asByteString("."))];
    const top = workTreeOf(folder) ?? (pathInside(here, folder) === undefined ? folder : here);
    const names = pathInside(top, folder)?.match(/[^/]+/g) ?? [];
    return names.reduce((outer, name) => outer.inside(asByteString(name)), new GitIgnores(top, []));
  }

  ignores(name: ByteString, isDirectory: boolean): boolean {
    const entry = textOf(name) + (isDirectory ? "/" : "");
    for (const { rules, prefix } of this.#layers) {
      const { ignored, unignored } = rules.test(prefix + entry);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** A folder that is entered, because it was named or a nearer rule let it in, no longer hides what it holds. */
  inside(name: ByteString): GitIgnores {
    const layers = this.#layers.map(({ rules, prefix: outer }) => {
      const prefix = `${outer}${textOf(name)}/`;
      const exception = `!/${prefix.replace(/[\\*?[]/g, "\\$&")}`;
      return { rules: rules.ignores(prefix) ? newRules().add(rules).add(exception) : rules, prefix };
    });
    return new GitIgnores(joined(this.#folder, name), layers);
  }
}
