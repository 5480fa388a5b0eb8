/** What `.gitattributes` and `.gitmodules` say of a file. They are read here, so that they count without git too. */
import { type ByteString, toByteString } from "@pipewrench/core";
import { parentOf } from "@pipewrench/core/files";
import { matcherFor } from "./exclusions.js";
import { isWorkTree, joined, pathInside, settingsIn, textOf } from "./paths.js";

export type Mark = "vendored" | "generated";

/** The attributes that GitHub and GitLab read. */
const ATTRIBUTES: ReadonlyMap<string, Mark> = new Map([
  ["linguist-vendored", "vendored"],
  ["linguist-generated", "generated"],
  ["gitlab-generated", "generated"],
]);

interface Rule {
  readonly matches: (path: ByteString) => boolean;
  readonly mark: Mark;
  readonly isSet: boolean;
}

/** A pattern, which may be in quotes, and its attributes. */
const LINE = /^[ \t]*(?:"((?:[^"\\\n]|\\.)*)"|([^\s#!]\S*))[ \t]+(.*)/gm;
const SUBMODULE_PATH = /^[ \t]*path[ \t]*=[ \t]*"?(.*?)\/?"?[ \t]*$/gm;
const MACRO = "[attr]";

function rulesIn(folder: ByteString, file: string): Rule[] {
  const macros = new Map<string, string[]>();
  return Array.from(settingsIn(joined(folder, file)).matchAll(LINE)).flatMap(([, quoted, bare = "", list = ""]) => {
    const attributes = list.split(/\s+/).flatMap((attribute) => macros.get(attribute) ?? attribute);
    if (bare.startsWith(MACRO)) {
      macros.set(bare.slice(MACRO.length), attributes);
      return [];
    }
    return attributes.flatMap((attribute) => {
      const [, sign, name = "", value] = /^([-!]?)([^=]*)=?(.*)/.exec(attribute) ?? [];
      const mark = ATTRIBUTES.get(name);
      if (!mark) return [];
      // git's globs have no braces or groups.
      const glob = matcherFor((quoted ?? bare).replace(/\\.|[{}()|]/g, (written) => written.padStart(2, "\\")));
      const matches = (path: ByteString): boolean => glob(textOf(pathInside(folder, path) ?? path), false);
      return { matches, mark, isSet: !sign && value !== "false" };
    });
  });
}

/** What holds in one folder. */
interface Settings {
  /** The last that matches decides. */
  readonly rules: readonly Rule[];
  /** Those of the repository, which outrank any folder's. */
  readonly overrides: readonly Rule[];
  readonly submodules: readonly ByteString[];
}

function submodulesIn(folder: ByteString): ByteString[] {
  const paths = settingsIn(joined(folder, ".gitmodules")).matchAll(SUBMODULE_PATH);
  return Array.from(paths, ([, path = ""]) => joined(folder, toByteString(path)));
}

/** All paths are real and absolute. */
export class GitMarks {
  readonly #settings = new Map<ByteString, Settings>();

  /** Undefined where no rule speaks of the file. */
  has(path: ByteString, mark: Mark): boolean | undefined {
    const { rules, overrides } = this.#settingsAt(parentOf(path));
    return [...rules, ...overrides].findLast((rule) => rule.mark === mark && rule.matches(path))?.isSet;
  }

  /** The submodule that this path is, or lies in without a `.git` to show it. */
  submoduleOf(path: ByteString): ByteString | undefined {
    return this.#settingsAt(parentOf(path)).submodules.findLast((folder) => pathInside(folder, path) !== undefined);
  }

  #settingsAt(folder: ByteString): Settings {
    let settings = this.#settings.get(folder);
    if (!settings) {
      const { rules, overrides, submodules } =
        folder === "/" || isWorkTree(folder)
          ? { rules: [], overrides: rulesIn(folder, ".git/info/attributes"), submodules: [] }
          : this.#settingsAt(parentOf(folder));
      settings = {
        rules: [...rules, ...rulesIn(folder, ".gitattributes")],
        overrides,
        submodules: [...submodules, ...submodulesIn(folder)],
      };
      this.#settings.set(folder, settings);
    }
    return settings;
  }
}
