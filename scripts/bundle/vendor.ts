/** Even code that never runs costs start-up time, so each dependency that is loaded on demand gets a file in vendor/. */
import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { dist, root } from "../project.js";
import { portableBuiltins } from "./builtins.js";
import { bundle } from "./esbuild.js";
import { nativePlugin } from "./native.js";
import { writeToDist } from "./write.js";

/**
 * Each such dependency, and the directory it was asked for from. Our source asks for code with `require()`, and with
 * `import()` for a package whose default export is the bytes of its data files.
 */
export type OnDemand = Map<string, { from: string; isData: boolean }>;

const fileOf = (dependency: string): string => dependency.replace("@", "").replace(/[/.]/g, "-");

/** Points our on-demand loads at vendor/, and notes them in `onDemand`. */
export function vendorPlugin(onDemand: OnDemand): Plugin {
  return {
    name: "vendor",
    setup(bundler) {
      const isEsm = bundler.initialOptions.format === "esm";
      bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind, importer, resolveDir }) => {
        const isData = kind === "dynamic-import";
        if ((kind !== "require-call" && !isData) || isBuiltin(path) || importer.includes("node_modules")) return;
        onDemand.set(path, { from: resolveDir, isData });
        return isEsm ? { path, namespace: "vendor" } : { path: `../vendor/${fileOf(path)}.cjs`, external: true };
      });
      // An ES module has no `require` that a user's bundler could follow, so it imports a small loader that has.
      bundler.onResolve({ filter: /./, namespace: "vendor" }, ({ path }) => ({
        path,
        external: true,
        sideEffects: false,
      }));
      bundler.onLoad({ filter: /./, namespace: "vendor" }, ({ path }) => {
        const loader = `vendor/load-${fileOf(path)}.cjs`;
        writeToDist(loader, `module.exports = () => require("./${fileOf(path)}.cjs");\n`);
        return { contents: `import load from "../${loader}"; module.exports = load();` };
      });
    },
  };
}

/** The package would read its files from beside itself, where a user's bundle doesn't have them. */
async function embedData(dependency: string, from: string): Promise<string[]> {
  const entry = createRequire(`${from}/`).resolve(dependency);
  const data: { default: Record<string, Uint8Array> } = await import(pathToFileURL(entry).href);
  const lines = Object.entries(data.default).map(
    ([key, bytes]) => `exports.${key} = Buffer.from("${Buffer.from(bytes).toString("base64")}", "base64");\n`,
  );
  writeToDist(`vendor/${fileOf(dependency)}.cjs`, lines.join(""));
  return [relative(root, entry)];
}

/** Node parses JSON three times as fast as the same data in a script. */
async function copyJson(dependency: string, from: string): Promise<string[]> {
  const file = `${fileOf(dependency.replace(/\.json$/, ""))}.json`;
  writeToDist(`vendor/${file}`, readFileSync(createRequire(`${from}/`).resolve(dependency), "utf8"));
  writeToDist(`vendor/${fileOf(dependency)}.cjs`, `module.exports = require("./${file}");\n`);
  return [];
}

function bundleDependency(dependency: string, from: string): Promise<string[]> {
  return bundle({
    stdin: { contents: `module.exports = require(${JSON.stringify(dependency)});`, resolveDir: from },
    outfile: join(dist, "vendor", `${fileOf(dependency)}.cjs`),
    minify: true,
    plugins: [nativePlugin, portableBuiltins],
    define: { "import.meta.url": "metaUrl" },
    inject: [join(root, "scripts/bundle/meta-url.ts")],
  });
}

/** Writes vendor/. Returns the files that went into it. */
export async function writeVendor(onDemand: OnDemand): Promise<string[]> {
  const writing = [...onDemand].map(([name, { from, isData }]) =>
    (isData ? embedData : name.endsWith(".json") ? copyJson : bundleDependency)(name, from),
  );
  return (await Promise.all(writing)).flat();
}
