import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { CommandSpec } from "@pipewrench/core";
import manifest from "../package.json" with { type: "json" };

export const root = fileURLToPath(new URL("..", import.meta.url));
export const dist = join(root, "dist");
export const binDirectory = join(dist, "bin");

export const version = manifest.version;
export const commands = Object.keys(manifest.bin);

/** Each export's name, and the package and file of its source: `pipewrench/tmux` is `workspace`'s `public`. */
export const libraries = Object.entries(manifest.exports).flatMap(([path, target]) => {
  const [, from, file] = /types\/(\w+)\/(\w+)\.d\.ts$/.exec(typeof target === "string" ? "" : target.types) ?? [];
  return from && file ? [{ name: path.slice(2), from, file }] : [];
});

export function sourceOf(name: string, file: string): string {
  return join(root, "packages", name, "src", `${file}.ts`);
}

export async function specOf(command: string): Promise<CommandSpec> {
  const options: { spec: CommandSpec } = await import(sourceOf(command, "options"));
  return options.spec;
}
