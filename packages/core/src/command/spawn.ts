/**
 * Programs started with posix_spawn. Node's own `spawn` can't pass bytes that are not UTF-8, and its pipes are sockets.
 * Use these only where `hasNativeCalls()`.
 */
import { constants } from "node:os";
import { everywhere, IS_MAC, systemError } from "../files/libc.js";
import { type ByteString, bytes, fromByteString } from "../text/byte-string.js";

const libc = {
  pipe: everywhere("int pipe(void *)"),
  ioctl: everywhere("int ioctl(int, unsigned long)"),
  waitpid: everywhere("int waitpid(int, void *, int)"),
  spawn: everywhere("int posix_spawn(void *, void *, void *, void *, void **, void **)"),
  initActions: everywhere("int posix_spawn_file_actions_init(void *)"),
  addDup2: everywhere("int posix_spawn_file_actions_adddup2(void *, int, int)"),
  addClose: everywhere("int posix_spawn_file_actions_addclose(void *, int)"),
  destroyActions: everywhere("int posix_spawn_file_actions_destroy(void *)"),
  initAttributes: everywhere("int posix_spawnattr_init(void *)"),
  setFlags: everywhere("int posix_spawnattr_setflags(void *, short)"),
  setDefaultSignals: everywhere("int posix_spawnattr_setsigdefault(void *, void *)"),
  destroyAttributes: everywhere("int posix_spawnattr_destroy(void *)"),
  addSignal: everywhere("int sigaddset(void *, int)"),
};

const FIONCLEX = IS_MAC ? 0x20006602 : 0x5450;
const POSIX_SPAWN_SETSIGDEF = 4;
const WNOHANG = 1;

/** Room for one of libc's opaque structures. The largest, glibc's spawn attributes, has 336 bytes. */
const opaque = (): Buffer => Buffer.alloc(1024);

const terminated = (text: ByteString): Buffer => fromByteString(bytes`${text}\0`);

export function openPipe(): { readonly read: number; readonly write: number } {
  const ends = new Int32Array(2);
  const result = libc.pipe(ends);
  if (result < 0) throw systemError(result, "pipe");
  const [read = -1, write = -1] = ends;
  return { read, write };
}

/** Node marks every descriptor that it inherited to be closed in its children, even standard input. */
export function letChildrenInherit(fd: number): void {
  libc.ioctl(fd, FIONCLEX);
}

export interface Program {
  readonly path: ByteString;
  /** From argv[0] on. */
  readonly words: readonly ByteString[];
  /** Each `NAME=value`. */
  readonly environment: readonly ByteString[];
  /** Descriptors to use in place of ours. */
  readonly stdin: number | undefined;
  readonly stdout: number | undefined;
  /** Descriptors that it must not keep, such as the other end of its pipe. */
  readonly closed: readonly number[];
}

/** Starts a program, and returns its process id. */
export function spawnProgram({ path, words, environment, stdin, stdout, closed }: Program): number {
  const [actions, attributes, signals] = [opaque(), opaque(), opaque()];
  libc.initActions(actions);
  if (stdin !== undefined) libc.addDup2(actions, stdin, 0);
  if (stdout !== undefined) libc.addDup2(actions, stdout, 1);
  for (const fd of closed) libc.addClose(actions, fd);

  // Node ignores these two, and a child would inherit that.
  for (const signal of ["SIGPIPE", "SIGXFSZ"] as const) libc.addSignal(signals, constants.signals[signal]);
  libc.initAttributes(attributes);
  libc.setDefaultSignals(attributes, signals);
  libc.setFlags(attributes, POSIX_SPAWN_SETSIGDEF);

  const pid = new Int32Array(1);
  const list = (texts: readonly ByteString[]): (Buffer | null)[] => [...texts.map(terminated), null];
  const errno = libc.spawn(pid, terminated(path), actions, attributes, list(words), list(environment));
  libc.destroyActions(actions);
  libc.destroyAttributes(attributes);
  if (errno !== 0) throw systemError(-Math.abs(errno), "posix_spawn");
  return pid[0] ?? 0;
}

/** The status of a program that has ended, as a shell gives it: 128+N after signal N. Nothing while it runs. */
export function collectStatus(pid: number): number | undefined {
  const status = new Int32Array(1);
  const result = libc.waitpid(pid, status, WNOHANG);
  if (result < 0) throw systemError(result, "waitpid");
  const [bits = 0] = status;
  const signal = bits & 0x7f;
  return result === 0 ? undefined : signal === 0 ? (bits >> 8) & 0xff : 128 + signal;
}
