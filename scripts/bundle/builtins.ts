import { isBuiltin } from "node:module";
import type { Plugin } from "esbuild";

/** Node 21 and the first releases of 22 lack `getBuiltinModule`. */
const inCommonJs = (name: string): string =>
  `module.exports = process.getBuiltinModule ? process.getBuiltinModule(${name}) : require(${name});`;

const inEsm = (name: string): string => `import builtin from ${name}; module.exports = builtin;`;

/**
 * A user may bundle our library as an ES module, where `require("fs")` fails. So that none of our files depends on it,
 * an ES module imports Node's own modules, and CommonJS asks `process` for them.
 */
export const portableBuiltins: Plugin = {
  name: "portable-builtins",
  setup(bundler) {
    const isEsm = bundler.initialOptions.format === "esm";
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind, namespace }) => {
      if (!isBuiltin(path)) return undefined;
      if (namespace === "builtin") return { path, external: true, sideEffects: false };
      return kind === "require-call" || !isEsm ? { path, namespace: "builtin" } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: (isEsm ? inEsm : inCommonJs)(JSON.stringify(path)),
    }));
  },
};
