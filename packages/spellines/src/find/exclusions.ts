import { normalize, resolve } from "node:path";
import { asByteString, type ByteString } from "@pipewrench/core";
import { existingRealPath } from "@pipewrench/core/files";
import { pathInside, textOf } from "./paths.js";

const withoutAnchor = (path: string): string => path.replace(/^(?:\.?\/)+/, "");

/** As in `.gitignore`, a glob with no slash inside matches at any depth, and one that ends in a slash only directories. */
export function matcherFor(glob: string): (path: string, isDirectory: boolean) => boolean {
  const picomatch: typeof import("picomatch") = require("picomatch");
  const body = glob.replace(/\/+$/, "");
  const options = { dot: true, nonegate: true, posix: true, flags: "s", windows: false };
  const matches = picomatch(body.includes("/") ? withoutAnchor(body) : `**/${body}`, options);
  return (path, isDirectory) => (isDirectory || body === glob) && matches(path);
}

/** What `--exclude` leaves out. */
export class Exclusions {
  readonly #matchers: readonly ReturnType<typeof matcherFor>[];
  #here: ByteString | undefined;

  constructor(globs: readonly string[]) {
    this.#matchers = globs.map(matcherFor);
  }

  /** A glob may start at the working directory, at the root, or at the directory that is being walked. */
  excludes(path: ByteString, isDirectory: boolean, pathInWalk = path): boolean {
    if (this.#matchers.length === 0) return false;
    const forms = [normalize(path), this.#fromHere(path) ?? "", pathInWalk];
    return forms.some((form) => this.#matches(form, isDirectory));
  }

  /** A name that the user gave is also left out with any directory between it and the working directory. */
  excludesGiven(path: ByteString, isDirectory: boolean): boolean {
    if (this.#matchers.length === 0) return false;
    const inside = this.#fromHere(path) ?? "";
    const slashes = Array.from(inside.matchAll(/\//g), ({ index }) => index);
    return this.excludes(path, isDirectory) || slashes.some((end) => this.#matches(inside.slice(0, end), true));
  }

  #fromHere(path: ByteString): ByteString | undefined {
    this.#here ??= existingRealPath(asByteString("."));
    return pathInside(this.#here, asByteString(resolve(this.#here, path)));
  }

  #matches(path: string, isDirectory: boolean): boolean {
    const text = withoutAnchor(textOf(asByteString(path))).replace(/\/+$/, "");
    return text !== "" && text !== "." && this.#matchers.some((matches) => matches(text, isDirectory));
  }
}
