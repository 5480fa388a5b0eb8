import { existsSync } from "node:fs";
import { normalize } from "node:path/posix";
import { asByteString, type ByteString, formatCount, fromByteString, quoted } from "@pipewrench/core";
import { baseName, osPath, parentOf, succeeds } from "@pipewrench/core/files";
import { linkTarget, pointedAt } from "../disk/real-paths.js";
import type { Run } from "../run.js";

/** A git-annex tree is all links. */
const MOST_NAMED = 10;
/** These bound the memory. An absolute link breaks only if its target moves, so fewer of those are watched. */
const [MOST_RELATIVE, MOST_ABSOLUTE] = [100_000, 20_000];

interface Link {
  readonly shown: ByteString;
  readonly target: ByteString;
  readonly wasBroken: boolean;
  /** Where it is now. */
  path: ByteString;
}

const leadsTo = (link: ByteString, target: ByteString): ByteString =>
  asByteString(normalize(pointedAt(link, target)).replace(/(?<=.)\/$/s, ""));

/** Finds the symbolic links that a run breaks. It goes by paths alone, so a dry run finds the same ones. */
export class LinkWatch {
  readonly #links = new Map<ByteString, Link>();
  /** For each path that a link leads to, where it has gone. The files of a folder may go to several places. */
  readonly #targets = new Map<ByteString, Set<ByteString>>();

  get isWatching(): boolean {
    return this.#links.size > 0;
  }

  /** A link that is broken already is left out, unless its target may have been moved by this very run. */
  watch(path: ByteString, shown: ByteString, evenIfBroken = false): void {
    if (this.#links.size >= MOST_RELATIVE) return;
    succeeds(() => {
      const target = linkTarget(path);
      if (target.startsWith("/") && this.#links.size >= MOST_ABSOLUTE) return;
      const wasBroken = !existsSync(osPath(path));
      if (wasBroken && !evenIfBroken) return;
      this.#links.set(path, { shown, target, wasBroken, path });
      if (!this.#targets.has(leadsTo(path, target))) this.#targets.set(leadsTo(path, target), new Set());
    });
  }

  placed(from: ByteString, to: ByteString): void {
    const link = this.#links.get(from);
    if (link) link.path = to;
    for (let [was, is] = [from, to]; was !== "/"; [was, is] = [parentOf(was), parentOf(is)]) {
      this.#targets.get(was)?.add(is);
      if (baseName(parentOf(was)) !== baseName(parentOf(is))) break;
    }
  }

  /** `leavesOriginals` is for copies, whose links may as well lead to the original as to its copy. */
  report(run: Run, leavesOriginals: boolean): void {
    const broken = [...this.#links].filter(([was, { path, target, wasBroken }]) => {
      const [before, after] = [leadsTo(was, target), leadsTo(path, target)];
      const places = this.#targets.get(before) ?? new Set();
      const hasStayed = leavesOriginals || places.size === 0;
      if (wasBroken) return !existsSync(osPath(path)) && after !== before;
      return !places.has(after) && !(hasStayed && after === before);
    });
    for (const [index, [, { shown, target }]] of broken.slice(0, MOST_NAMED).entries()) {
      const more = index === MOST_NAMED - 1 ? broken.length - MOST_NAMED : 0;
      const others = more > 0 ? `; the same goes for at least ${formatCount(more)} more` : "";
      run.notice(shown, `this symbolic link will no longer lead to ${quoted(fromByteString(target))}${others}`);
    }
  }
}
