// Stands in for import.meta.url in the CommonJS bundles, where yargs uses it.
export const metaUrl: string = /* @__PURE__ */ (() => require("node:url").pathToFileURL(__filename).href)();
