// Becomes each file in dist/bin. Compiling a command takes longer than running it on a small input, so this
// loads the bytecode that the build saved. Under another Node it compiles the command as usual.
import { existsSync, readFileSync } from "node:fs";
import { Script } from "node:vm";
import { bytecodePath } from "./bytecode-path.js";

/** Set by the bundler. */
declare const COMMAND: string;

const filename = `${__dirname}/../commands/${COMMAND}.js`;
const saved = bytecodePath(filename);
const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: existsSync(saved) ? readFileSync(saved) : undefined,
});
script.runInThisContext()(require, (path: string) => import(path));
