import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { CommandSpec, Subcommand } from "@pipewrench/core";
import manifest from "../package.json" with { type: "json" };

export const root = fileURLToPath(new URL("..", import.meta.url));
export const dist = join(root, "dist");
export const binDirectory = join(dist, "bin");

export const version = manifest.version;
export const oldestNode = manifest.engines.node.replace(">=", "");
/** The command that lists and runs the others. */
export const FRONT_COMMAND = manifest.name;
export const commands = Object.keys(manifest.bin);

/** Each export's name, and the package and file of its source: `pipewrench/tmux` is `workspace`'s `public`. */
export const libraries = Object.entries(manifest.exports).flatMap(([path, target]) => {
  if (typeof target === "string") return [];
  const [, from, file] = /^\.\/dist\/types\/([^/]+)\/([^/]+)\.d\.ts$/.exec(target.default.types) ?? [];
  if (!from || !file) throw new Error(`the types of the export ${path} must be ./dist/types/PACKAGE/FILE.d.ts`);
  return [{ name: path.slice(2), from, file }];
});

export function sourceOf(name: string, file: string): string {
  return join(root, "packages", name, "src", `${file}.ts`);
}

export async function specOf(command: string): Promise<CommandSpec> {
  const options: { spec: CommandSpec } = await import(sourceOf(command, "options"));
  return options.spec;
}

/** What the front command lists. */
export async function subcommands(): Promise<Subcommand[]> {
  const specs = await Promise.all(commands.filter((name) => name !== FRONT_COMMAND).map(specOf));
  return specs.map(({ name, summary }) => ({ name, summary }));
}
