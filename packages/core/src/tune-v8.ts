/**
 * Real files touch much code a little, and V8 spends half the run compiling it. These make it compile less. They are
 * listed by Node's version, because V8 renames its flags, and complains of one that it doesn't know.
 */
const V8_FLAGS: Readonly<Record<number, string>> = {
  20: "--max-inlined-bytecode-size-cumulative=200 --interrupt-budget=500000",
  24: "--max-inlined-bytecode-size-cumulative=200 --invocation-count-for-turbofan=30000",
};

/** For a run over many files. One small file would not repay loading `node:v8`, and one huge one is faster without. */
export function tuneV8(): void {
  const flags = V8_FLAGS[Number.parseInt(process.versions.node, 10)];
  if (flags) process.getBuiltinModule("node:v8").setFlagsFromString(flags);
}
