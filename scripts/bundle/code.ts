import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { commands, dist, libraries, root, sourceOf, version } from "../project.js";
import { writeWithBytecode } from "./bytecode.js";
import { inlineTokenizerEnums } from "./inline-enums.js";
import { nativePlugin } from "./native.js";
import { unpackEntities } from "./unpack-entities.js";
import { type OnDemand, vendorName, vendorPlugin } from "./vendor.js";
import { writeToDist } from "./write.js";

/** Without the `--`, Node would act on a user's `--env-file`. `env -S` could add it, but BusyBox lacks that. */
const SHEBANG = '#!/bin/sh\n":" //; exec node -- "$0" "$@"';
const ESM_REQUIRE = 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);';

/** Writes bin/, commands/, lib/ and vendor/. Returns the files that went into them. */
export async function bundleCode(): Promise<string[]> {
  const onDemand: OnDemand = new Map();
  const inputs: string[] = [];

  async function bundle(
    options: BuildOptions,
    write: (path: string, code: string) => void = writeToDist,
  ): Promise<void> {
    const { outputFiles = [], metafile } = await build({
      absWorkingDir: root,
      bundle: true,
      platform: "node",
      target: "node20.19",
      format: "cjs",
      loader: { ".wasm": "binary" },
      logLevel: "warning",
      ...options,
      metafile: true,
      write: false,
    });
    for (const { path, text } of outputFiles) write(relative(dist, path), text);
    for (const output of Object.values(metafile?.outputs ?? {})) inputs.push(...Object.keys(output.inputs));
  }

  const ours: BuildOptions = {
    plugins: [nativePlugin, vendorPlugin(onDemand), inlineTokenizerEnums, unpackEntities],
    define: { PIPEWRENCH_VERSION: JSON.stringify(version) },
  };
  for (const name of commands) {
    const command = { entryPoints: [sourceOf(name, "cli")], outfile: join(dist, "commands", `${name}.js`) };
    await bundle(
      { ...ours, ...command, minifyWhitespace: true, minifySyntax: true, lineLimit: 200 },
      writeWithBytecode,
    );
    const launcher = { entryPoints: ["scripts/bundle/launcher.ts"], outfile: join(dist, "bin", name) };
    await bundle({ ...launcher, define: { COMMAND: JSON.stringify(name) }, banner: { js: SHEBANG } }, (path, code) =>
      writeToDist(path, code, 0o755),
    );
  }
  // CommonJS starts a quarter faster than ESM.
  writeToDist("bin/package.json", '{ "type": "commonjs" }\n');

  await bundle({
    ...ours,
    entryPoints: libraries.map(({ name, from, file }) => ({ in: sourceOf(from, file), out: name })),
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
        minify: true,
        define: { "import.meta.url": "metaUrl" },
        inject: [join(root, "scripts/bundle/meta-url.ts")],
      });
    }
  }
  return inputs;
}
