import { statfsSync } from "node:fs";
import type { ByteString } from "@pipewrench/core";
import { ifPossible, osPath } from "@pipewrench/core/files";

/** Linux's numbers for the file systems that another program or machine serves. */
const KINDS = new Map<number, FileSystem>([
  [0x65735546, "fuse"],
  [0x6969, "nfs"],
  [0xff534d42, "smb"],
  [0xfe534d42, "smb"],
]);

export type FileSystem = "local" | "fuse" | "nfs" | "smb";

export function fileSystemOf(path: ByteString): FileSystem {
  return KINDS.get(ifPossible(() => statfsSync(osPath(path)).type) ?? 0) ?? "local";
}
