/**
 * The system calls that Node lacks, reached through koffi. Any of them may be missing, and then fails with ENOSYS
 * just as if the kernel had refused it, so each caller needs only one fallback.
 */
import type { constants } from "node:os";
import { getSystemErrorMap } from "node:util";
import { environment } from "../command/host.js";
import { asByteString, type ByteString, fromByteString } from "../text/byte-string.js";

export const IS_MAC = process.platform === "darwin";

type ErrorName = keyof typeof constants.errno;

let errnos: typeof constants.errno | undefined;

/** On demand, because most runs of a command that can rewrite files never get here. */
function errorNumbers(): Readonly<Record<ErrorName, number>> {
  errnos ??= (require("node:os") as typeof import("node:os")).constants.errno;
  return errnos;
}

/** What a call returns when it fails in this way. */
export const failure = (name: ErrorName): number => -errorNumbers()[name];

type Koffi = typeof import("koffi");
type Argument = number | bigint | string | ArrayBufferView | null | readonly (ArrayBufferView | null)[];
/** Returns the call's result, or minus its errno. */
export type Call = (...args: Argument[]) => number;
type Libc = { readonly koffi: Koffi; readonly library: ReturnType<Koffi["load"]> };

let loaded: Libc | false | undefined;

function load(): Libc | false {
  // The prototypes below take offsets and times to be 64 bits wide.
  const isKnown = (IS_MAC || process.platform === "linux") && ["x64", "arm64"].includes(process.arch);
  if (!isKnown || environment().PIPEWRENCH_PORTABLE) return false;
  try {
    const koffi: Koffi = require("koffi");
    return { koffi, library: koffi.load(null) };
  } catch {
    return false;
  }
}

/** False where koffi's binary is missing, or PIPEWRENCH_PORTABLE is set. */
export function hasNativeCalls(): boolean {
  loaded ??= load();
  return loaded !== false;
}

const missing: Call = () => failure("ENOSYS");

function bind(prototype: string | undefined): Call {
  if (!prototype || !hasNativeCalls() || !loaded) return missing;
  const { koffi, library } = loaded;
  try {
    const call = library.func(prototype);
    return (...args) => {
      const result = Number(call(...args));
      return result < 0 ? -koffi.errno() : result;
    };
  } catch {
    return missing;
  }
}

/** A function that is looked up at its first call. */
export function declare(onLinux: string | undefined, onMac?: string): Call {
  let call: Call | undefined;
  return (...args) => {
    call ??= bind(IS_MAC ? onMac : onLinux);
    return call(...args);
  };
}

export const everywhere = (prototype: string): Call => declare(prototype, prototype);

export const flistxattr = declare("long flistxattr(int, void *, size_t)");
export const fgetxattr = declare("long fgetxattr(int, const char *, void *, size_t)");
export const fsetxattr = declare("int fsetxattr(int, const char *, void *, size_t, int)");
export const fremovexattr = declare("int fremovexattr(int, const char *)");
export const fcopyfile = declare(undefined, "int fcopyfile(int, int, void *, uint32_t)");

/** Makes a call of Linux's on one of Node's threads. It gives -1 for any failure, since errno stays with that thread. */
export function callInBackground(prototype: string, argument: number): Promise<number> | undefined {
  if (IS_MAC || !hasNativeCalls() || !loaded) return undefined;
  const call = loaded.library.func(prototype);
  return new Promise((resolve) =>
    call.async(argument, (error: unknown, result: number) => resolve(error ? -1 : result)),
  );
}

/** koffi encodes a string as UTF-8, which leaves only ASCII as it is. */
export function cString(name: ByteString): string | Buffer {
  if (!/[^\x01-\x7f]/.test(name)) return name;
  // C would stop at the NUL, and act on another file.
  if (name.includes("\0")) throw systemError(failure("ENOENT"), "open");
  return fromByteString(asByteString(`${name}\0`));
}

/** Whether a call's result is one of these failures. */
export function failedWith(result: number, ...codes: readonly ErrorName[]): boolean {
  return result < 0 && codes.some((code) => failure(code) === result);
}

/** Whether the call is missing, or the file system or a sandbox does not allow it. */
export function isRefused(result: number): boolean {
  return failedWith(result, "ENOSYS", "ENOTSUP", "EOPNOTSUPP", "EINVAL", "EPERM");
}

/** A failed call's result, as the error that node:fs would throw. */
export function systemError(result: number, syscall: string): Error {
  // libuv has no name for a few, such as ENOEXEC.
  const code =
    getSystemErrorMap().get(result)?.[0] ?? Object.entries(errorNumbers()).find(([, errno]) => errno === -result)?.[0];
  return Object.assign(new Error(`${code}: ${syscall}`), { errno: result, code, syscall });
}
