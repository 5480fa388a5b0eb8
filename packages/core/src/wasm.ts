interface Memory {
  readonly buffer: ArrayBuffer;
}

/** What we use of it. TypeScript declares it only together with the DOM. */
declare const WebAssembly: {
  validate(code: Uint8Array): boolean;
  Module: new (code: Uint8Array) => object;
  Memory: new (size: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { readonly exports: unknown };
};

const PAGE_BYTES = 64 * 1024;

/** A module's header, and a section with one type: a function that returns a SIMD vector. */
const NEEDS_SIMD = Buffer.from("0061736d01000000" + "0105016000017b", "hex");

export interface KernelInstance<Exports> {
  readonly exports: Exports;
  readonly memory: Buffer;
}

/** Undefined where Node has no WebAssembly or no SIMD, or where `ulimit -v` leaves too little address space. */
function memoryForKernel(bytes: number): Memory | undefined {
  if (typeof WebAssembly === "undefined" || !WebAssembly.validate(NEEDS_SIMD)) return undefined;
  try {
    return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/**
 * Starts a WebAssembly module that imports its memory as `env.memory`. Gives undefined where no kernel can run, so that
 * the caller takes its general path. A module that fails to compile or link is a bug, and throws.
 */
export function startKernel<Exports>(
  code: Uint8Array,
  memoryBytes: number,
  imports: object = {},
): KernelInstance<Exports> | undefined {
  const memory = memoryForKernel(memoryBytes);
  if (!memory) return undefined;
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code), { ...imports, env: { memory } });
  return { exports: exports as Exports, memory: Buffer.from(memory.buffer) };
}
