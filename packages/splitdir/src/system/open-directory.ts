import { closeSync, constants, openSync } from "node:fs";
import { type ByteString, bytes } from "@pipewrench/core";
import { asPrefix, osPath } from "@pipewrench/core/files";

/** An open directory. A path that starts from it spares the kernel from looking up the rest for each file. */
export class OpenDirectory {
  readonly fd: number;
  readonly #prefix: ByteString;

  constructor(path: ByteString) {
    this.#prefix = asPrefix(path);
    this.fd = openSync(osPath(path), constants.O_DIRECTORY);
  }

  pathOf(name: ByteString): ByteString {
    return name.startsWith("/") ? name : bytes`${this.#prefix}${name}`;
  }

  close(): void {
    closeSync(this.fd);
  }
}

/** The directories that the two paths of a call start from, if they are relative. */
export interface Bases {
  readonly from?: OpenDirectory | undefined;
  readonly to?: OpenDirectory | undefined;
}
