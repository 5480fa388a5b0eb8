/**
 * koffi's binary, carried inside the package so that it needs no dependency and no install script.
 * npm installs only the binary for the machine that builds; anywhere else the portable file calls run.
 */
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";
import { dist, root } from "../project.js";

/** A user's bundler can't see this `require`, so it leaves the binary out, and the call then fails. */
const LOADER = `
  const path = ["..", "native", "koffi-" + process.platform + "-" + process.arch, "index.js"].join("/");
  module.exports = require("node:module").createRequire(__filename)(path);`;

/** Makes `require("koffi")` load what `copyNative` wrote, in a bundle that lies one folder below dist/. */
export const nativePlugin: Plugin = {
  name: "native",
  setup(bundler) {
    bundler.onResolve({ filter: /^koffi$/ }, ({ path }) => ({ path, namespace: "native" }));
    bundler.onLoad({ filter: /^koffi$/, namespace: "native" }, () => ({ contents: LOADER }));
  },
};

/** Writes dist/native/. Returns a file of the package whose licence must go with it. */
export function copyNative(): string[] {
  const name = `koffi-${process.platform}-${process.arch}`;
  const source = join(root, "node_modules", "@koromix", name);
  if (!existsSync(source)) return [];
  cpSync(source, join(dist, "native", name), { recursive: true, filter: (path) => !/\.(md|json)$/.test(path) });
  return ["node_modules/koffi/index.cjs"];
}
