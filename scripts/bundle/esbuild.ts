import { relative } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { dist, oldestNode, root } from "../project.js";
import { writeToDist } from "./write.js";

/** Bundles into dist/, as CommonJS unless told otherwise. Returns the files that went in. */
export async function bundle(options: BuildOptions): Promise<string[]> {
  const { outputFiles = [], metafile } = await build({
    absWorkingDir: root,
    bundle: true,
    platform: "node",
    target: `node${oldestNode}`,
    format: "cjs",
    loader: { ".wasm": "binary" },
    // Jest refuses `import()`, and in a command it would start Node's second loader.
    supported: { "dynamic-import": options.format === "esm" },
    logLevel: "warning",
    ...options,
    metafile: true,
    write: false,
  });
  for (const { path, contents } of outputFiles) writeToDist(relative(dist, path), contents);
  return Object.values(metafile?.outputs ?? {}).flatMap((output) => Object.keys(output.inputs));
}
