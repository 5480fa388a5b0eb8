import { isBuiltin } from "node:module";
import type { Plugin } from "esbuild";

/** Each dependency that our code loads on demand, and the directory it was asked for from. */
export type OnDemand = Map<string, { from: string; copied: boolean }>;

export function vendorName(dependency: string): string {
  return dependency.replace("@", "").replaceAll("/", "-");
}

/**
 * Even code that never runs costs start-up time, so what is loaded on demand gets a file of its own in vendor/.
 * A `require()` is bundled there. An `import()` is copied as it is, for packages that read their own data files.
 */
export function vendorPlugin(onDemand: OnDemand): Plugin {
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
