import { isBuiltin } from "node:module";
import type { Plugin } from "esbuild";

/** How each kind of output gets `requireBuiltin`. Node 21 and the first releases of 22 lack `getBuiltinModule`. */
const IN_ESM = 'import { createRequire } from "node:module"; const requireBuiltin = createRequire(process.execPath);';
const IN_COMMONJS = "var requireBuiltin = process.getBuiltinModule || module.require.bind(module);";

/**
 * A user may bundle our library as an ES module, where `require("fs")` fails, or as CommonJS, where `import.meta.url`
 * is missing. So a `require` of one of Node's own modules goes through a function that needs neither.
 */
export const portableBuiltins: Plugin = {
  name: "portable-builtins",
  setup(bundler) {
    const isEsm = bundler.initialOptions.format === "esm";
    if (!isEsm) bundler.initialOptions.banner = { js: IN_COMMONJS };
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      (kind === "require-call" || !isEsm) && isBuiltin(path) ? { path, namespace: "builtin" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `${isEsm ? IN_ESM : ""} module.exports = requireBuiltin(${JSON.stringify(path)});`,
    }));
  },
};
