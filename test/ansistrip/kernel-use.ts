import { expect, vi } from "vitest";
import { Kernel } from "../../packages/ansistrip/src/scan/kernel.js";

/** Runs `work`, and gives how many bytes of input this export of the kernel dealt with meanwhile. */
export function bytesTakenBy(name, work) {
  const original = Kernel.prototype[name];
  let taken = 0;
  Kernel.prototype[name] = function (at, ...rest) {
    const stop = original.call(this, at, ...rest);
    taken += stop - at;
    return stop;
  };
  try {
    work();
  } finally {
    Kernel.prototype[name] = original;
  }
  return taken;
}

/** Gives what `work` gives on the general path alone. */
export function withoutKernel(work) {
  const shared = vi.spyOn(Kernel, "shared", "get").mockReturnValue(undefined);
  try {
    const result = work();
    expect(shared).toHaveBeenCalled();
    return result;
  } finally {
    shared.mockRestore();
  }
}
