import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../project.js";

/** The packages that spellines' word data was made from. The bundler sees only the result. */
export function wordSources(): string[] {
  return JSON.parse(readFileSync(join(root, "packages/words/dist/sources.json"), "utf8"));
}
