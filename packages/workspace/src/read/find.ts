import { readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { environment } from "@pipewrench/core";
import { NotFound } from "@pipewrench/tmux";

const EXTENSIONS = [".yaml", ".yml", ".json"];

function kindAt(path: string): "file" | "directory" | undefined {
  try {
    return statSync(path).isDirectory() ? "directory" : "file";
  } catch {
    return undefined;
  }
}

function workspaceDirectories(): string[] {
  const { TMUXP_CONFIGDIR, XDG_CONFIG_HOME } = environment();
  const standard = [join(XDG_CONFIG_HOME || join(homedir(), ".config"), "tmuxp"), join(homedir(), ".tmuxp")];
  return [
    ...new Set([...(TMUXP_CONFIGDIR ? [TMUXP_CONFIGDIR] : []), ...standard].map((directory) => resolve(directory))),
  ];
}

/** The file that a path, a name in the workspace directories, or a directory with a `.tmuxp.yaml` stands for. */
export function findWorkspace(wanted: string): string {
  const withExtensions = (stem: string): string[] => EXTENSIONS.map((extension) => stem + extension);
  const isName = wanted !== "" && !wanted.includes("/");
  const isDirectory = kindAt(wanted) === "directory";
  const candidates = [
    wanted,
    ...(isName ? workspaceDirectories().flatMap((directory) => withExtensions(`${directory}/${wanted}`)) : []),
    ...(isDirectory ? withExtensions(join(wanted, ".tmuxp")) : []),
  ];
  const found = candidates.find((path) => kindAt(path) === "file");
  if (found) return found;
  if (isDirectory) throw new NotFound("this directory has no .tmuxp.yaml, .yml or .json; name a workspace file");
  throw new NotFound(isName ? "no such file or workspace; --list shows the names" : "no such file or directory");
}

/** Every file in the workspace directories, in the order in which a name is looked up. */
export function listWorkspaces(): { name: string; path: string }[] {
  return workspaceDirectories().flatMap((directory) => {
    const files = kindAt(directory) === "directory" ? readdirSync(directory) : [];
    const found = EXTENSIONS.flatMap((extension) =>
      files
        .filter((file) => file.endsWith(extension))
        .map((file) => ({ name: file.slice(0, -extension.length), path: join(directory, file) })),
    );
    const usable = found.filter(({ name, path }) => name !== "" && kindAt(path) === "file");
    return usable.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  });
}
