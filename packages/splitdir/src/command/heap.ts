/** From about this many files, their names are most of the process's memory. */
const MANY_FILES = 300_000;

let isLimited = false;

/**
 * V8 lets its heap grow to four times what is in use before it collects. With millions of names that is hundreds of
 * megabytes, so the command has it collect sooner. The library leaves that choice to its user's program.
 */
export function limitHeapGrowth(files: number): void {
  if (isLimited || files < MANY_FILES) return;
  const { setFlagsFromString }: typeof import("node:v8") = require("node:v8");
  setFlagsFromString("--heap-growing-percent=25");
  isLimited = true;
}
