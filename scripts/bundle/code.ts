import { join } from "node:path";
import type { BuildOptions, Plugin } from "esbuild";
import { commands, dist, libraries, sourceOf, subcommands, version } from "../project.js";
import { portableBuiltins } from "./builtins.js";
import { bundle } from "./esbuild.js";
import { inlineTokenizerEnums } from "./inline-enums.js";
import { writeLauncher } from "./launcher.js";
import { type OnDemand, vendorPlugin, writeVendor } from "./vendor.js";
import { writeToDist } from "./write.js";

/** They are CommonJS, as the root manifest says, because that starts a quarter faster. */
async function bundleCommands(ours: BuildOptions): Promise<string[]> {
  commands.forEach(writeLauncher);
  return bundle({
    ...ours,
    define: { ...ours.define, PIPEWRENCH_COMMANDS: JSON.stringify(await subcommands()) },
    entryPoints: commands.map((name) => ({ in: sourceOf(name, "cli"), out: name })),
    outdir: join(dist, "commands"),
  });
}

const ERRORS = sourceOf("core", "errors");

/** `instanceof ToolError` must hold whichever library threw, so they share that one module. */
const sharedErrors = (extension: string): Plugin => ({
  name: "shared-errors",
  setup(bundler) {
    bundler.onResolve({ filter: /\/errors\.js$/ }, ({ path, resolveDir }) =>
      join(resolveDir, path).replace(/js$/, "ts") === ERRORS
        ? { path: `./errors${extension}`, external: true }
        : undefined,
    );
  },
});

/**
 * Each is bundled alone, so that a user's bundle of one gets no dependency of another. Node and bundlers can `require`
 * an ES module, and so give both kinds of caller one copy. CommonJS is for loaders that can't, such as Jest's.
 */
function bundleLibraries(ours: BuildOptions, format: "esm" | "cjs"): Promise<string[]> {
  const extension = format === "esm" ? ".js" : ".cjs";
  const entries = libraries.map(({ name, from, file }) => ({ in: sourceOf(from, file), out: name }));
  return bundle({
    ...ours,
    plugins: [...(ours.plugins ?? []), sharedErrors(extension), portableBuiltins],
    entryPoints: [...entries, { in: ERRORS, out: "errors" }],
    outdir: join(dist, "lib"),
    outExtension: { ".js": extension },
    format,
  });
}

/** Writes bin/, commands/, lib/ and vendor/. Returns the files that went into them. */
export async function bundleCode(): Promise<string[]> {
  const onDemand: OnDemand = new Map();
  const ours: BuildOptions = {
    plugins: [vendorPlugin(onDemand), inlineTokenizerEnums],
    define: { PIPEWRENCH_VERSION: JSON.stringify(version) },
  };
  writeToDist("lib/package.json", '{ "type": "module" }\n');
  const ourFiles = await Promise.all([
    bundleCommands(ours),
    bundleLibraries(ours, "esm"),
    bundleLibraries(ours, "cjs"),
  ]);
  return [...ourFiles.flat(), ...(await writeVendor(onDemand))];
}
