// AssemblyScript, compiled to WebAssembly by the build.
//
// Each function handles only what is common and complete, and returns where it stopped. The general path, which knows
// all of HTML, goes on from there. src/fast/layout.ts has the memory's layout.

export { addDropRule, clearDropRules } from "./drop";
export { formatLines, formattedEnd } from "./format";
export { defineName } from "./names";
export { linesEnd, readRows, rowCount, shapedLineEnd, shapesEnd } from "./rows";
export { readTokens, skipElements, skippedTo } from "./tokens";
export { setWatching, watchNames } from "./watch";
