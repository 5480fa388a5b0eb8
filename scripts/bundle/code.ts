import { cpSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { commands, dist, libraries, root, sourceOf, version } from "../project.js";
import { inlineTokenizerEnums } from "./inline-enums.js";
import { writeToDist } from "./write.js";

/** Without the `--`, Node would act on a user's `--env-file`. `env -S` could add it, but BusyBox lacks that. */
const LAUNCHER = '#!/bin/sh\n":" //; exec node -- "$0" "$@"';
const ESM_REQUIRE = 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);';

/** A dependency that our code loads on demand, and the directory it was asked for from. */
type OnDemand = Map<string, { from: string; copied: boolean }>;

/**
 * Even code that never runs costs start-up time, so what is loaded on demand gets a file of its own in vendor/.
 * A `require()` is bundled there. An `import()` is copied as it is, for packages that read their own data files.
 */
function vendorPlugin(onDemand: OnDemand): Plugin {
  return {
    name: "vendor",
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind, importer, resolveDir }) => {
        const copied = kind === "dynamic-import";
        if ((kind !== "require-call" && !copied) || isBuiltin(path) || importer.includes("node_modules")) return;
        onDemand.set(path, { from: resolveDir, copied });
        return { path: `../vendor/${vendorName(path)}${copied ? "/index.js" : ".cjs"}`, external: true };
      });
    },
  };
}

function vendorName(dependency: string): string {
  return dependency.replace("@", "").replaceAll("/", "-");
}

/** Writes bin/, lib/ and vendor/. Returns the files that went into them. */
export async function bundleCode(): Promise<string[]> {
  const onDemand: OnDemand = new Map();
  const inputs: string[] = [];

  async function bundle(options: BuildOptions, isCommand = false): Promise<void> {
    const { outputFiles = [], metafile } = await build({
      absWorkingDir: root,
      bundle: true,
      platform: "node",
      target: "node20.19",
      loader: { ".wasm": "binary" },
      logLevel: "warning",
      ...options,
      define: {
        PIPEWRENCH_VERSION: JSON.stringify(version),
        ...(options.format === "cjs" && { "import.meta.url": "metaUrl" }),
      },
      inject: options.format === "cjs" ? [join(root, "scripts/bundle/meta-url.ts")] : [],
      metafile: true,
      write: false,
    });
    for (const { path, contents } of outputFiles) {
      if (isCommand) writeToDist(join("bin", basename(path, ".js")), contents, 0o755);
      else writeToDist(relative(dist, path), contents);
    }
    for (const output of Object.values(metafile?.outputs ?? {})) inputs.push(...Object.keys(output.inputs));
  }

  const plugins = [vendorPlugin(onDemand), inlineTokenizerEnums];
  const commandEntries = commands.map((name) => ({ in: sourceOf(name, "cli"), out: name }));
  // CommonJS starts a quarter faster than ESM.
  await bundle({ plugins, entryPoints: commandEntries, outdir: dist, format: "cjs", banner: { js: LAUNCHER } }, true);
  writeToDist("bin/package.json", '{ "type": "commonjs" }\n');
  await bundle({
    plugins,
    entryPoints: libraries.map(({ name, file }) => ({ in: sourceOf(name, file), out: name })),
    outdir: join(dist, "lib"),
    format: "esm",
    splitting: true,
    banner: { js: ESM_REQUIRE },
  });

  for (const [dependency, { from, copied }] of onDemand) {
    const target = join(dist, "vendor", vendorName(dependency));
    if (copied) {
      const entry = createRequire(`${from}/`).resolve(dependency);
      cpSync(dirname(entry), target, { recursive: true, filter: (path) => !/\.(md|ts)$/.test(path) });
      inputs.push(relative(root, entry));
    } else {
      await bundle({
        stdin: { contents: `module.exports = require(${JSON.stringify(dependency)});`, resolveDir: from },
        outfile: `${target}.cjs`,
        format: "cjs",
        minify: true,
      });
    }
  }
  return inputs;
}
