/** The system calls that only splitdir needs. Each returns its result, or minus its errno. */
import type { ByteString } from "@pipewrench/core";
import { cString, declare, everywhere, IS_MAC } from "@pipewrench/core/files";

export const flock = everywhere("int flock(int, int)");
export const linkat = everywhere("int linkat(int, const char *, int, const char *, int)");
/** Not on macOS, where `SEEK_DATA` can skip real data. */
export const lseek = declare("int64_t lseek(int, int64_t, int)");
export const futimens = everywhere("int futimens(int, void *)");
export const utimensat = everywhere("int utimensat(int, const char *, void *, int)");
export const fsync = everywhere("int fsync(int)");
export const fcntl = declare("int fcntl(int, int, long)");
export const syncfs = declare("int syncfs(int)");
export const ioctl = declare("int ioctl(int, unsigned long, long)");
export const copyFileRange = declare("long copy_file_range(int, void *, int, void *, size_t, unsigned int)");
const ioctlInto = declare("int ioctl(int, unsigned long, void *)");
const FIONREAD = 0x541b;

/** Linux's renameat2 goes by its number, because musl has a function for it only since 1.2.6. */
const renameat2 = declare("long syscall(long, long, const char *, long, const char *, long)");
const renameatx = declare(undefined, "int renameatx_np(int, const char *, int, const char *, unsigned int)");
const SYS_RENAMEAT2 = process.arch === "x64" ? 316 : 276;
const RENAME_NOREPLACE = 1;
const RENAME_EXCL = 4;

/** Stands for the working directory, where a call takes an open one. */
export const AT_FDCWD = IS_MAC ? -2 : -100;

export function renameExclusive(fromFd: number, from: ByteString, toFd: number, to: ByteString): number {
  const source = cString(from);
  // A file mostly keeps its name, and this is the hot loop of a split.
  const target = to === from ? source : cString(to);
  return IS_MAC
    ? renameatx(fromFd, source, toFd, target, RENAME_EXCL)
    : renameat2(SYS_RENAMEAT2, fromFd, source, toFd, target, RENAME_NOREPLACE);
}

/** How many bytes a pipe, socket or file has ready, without taking any. Undefined if the system can't tell. */
export function unreadBytes(fd: number): number | undefined {
  const count = new Int32Array(1);
  return ioctlInto(fd, FIONREAD, count) === 0 ? count[0] : undefined;
}

/** The call that failed. It asks for no class, since under Jest Node's own errors are no instances of `Error`. */
export const syscallOf = (error: unknown): unknown => Reflect.get(Object(error), "syscall");
