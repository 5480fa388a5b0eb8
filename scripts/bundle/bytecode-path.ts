import { statSync } from "node:fs";

/** V8 checks only that bytecode is of its version, and builds of one version can differ. Their sizes tell them apart. */
export function bytecodePath(script: string): string {
  return `${script}.${process.version}-${statSync(process.execPath).size}.bytecode`;
}
