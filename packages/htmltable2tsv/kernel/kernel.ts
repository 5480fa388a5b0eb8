// AssemblyScript, compiled to WebAssembly by the build.
//
// Each function handles only what is common and complete, and returns where it stopped. The general path, which knows
// all of HTML, goes on from there. src/fast/layout.ts has the memory's layout.

export { addDropRule, clearDropRules } from "./drop";
export { formatLines } from "./format";
export { defineName } from "./names";
export { readRows } from "./rows";
export { readTokens, skipElements } from "./tokens";
export { watchNames } from "./watch";
