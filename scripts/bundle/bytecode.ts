import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { bytecodePath } from "./bytecode-path.js";
import { writeToDist } from "./write.js";

/** Writes a command as the function that launcher.ts calls, with the bytecode of all its code. */
export function writeWithBytecode(path: string, code: string): void {
  // A script that is no module can't import(), so the launcher does it.
  const source = `(function (require, importModule) {${code.replaceAll('import("../vendor/', 'importModule("../vendor/')}})`;
  // A fresh copy: V8 would save the absolute path that `path` was sliced from.
  const filename = Buffer.from(`pipewrench/dist/${path}`).toString();
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  // Bytecode is accepted only under the flags that it was saved with.
  setFlagsFromString("--lazy");
  writeToDist(path, source);
  writeToDist(bytecodePath(path), script.createCachedData());
}
