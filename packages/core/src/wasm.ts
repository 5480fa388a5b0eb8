/** What we use of it. TypeScript declares it only together with the DOM. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Memory: new (size: { initial: number }) => { readonly buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { readonly exports: unknown };
};

const PAGE_BYTES = 64 * 1024;

export interface KernelInstance<Exports> {
  readonly exports: Exports;
  readonly memory: Buffer;
}

/**
 * Starts a WebAssembly module that imports its memory as `env.memory`. Gives undefined where Node has no WebAssembly
 * or no SIMD, or where `ulimit -v` leaves too little address space, so that the caller takes its general path.
 */
export function startKernel<Exports>(
  code: Uint8Array,
  memoryBytes: number,
  imports: object = {},
): KernelInstance<Exports> | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(memoryBytes / PAGE_BYTES) });
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code), { ...imports, env: { memory } });
    return { exports: exports as Exports, memory: Buffer.from(memory.buffer) };
  } catch {
    return undefined;
  }
}
