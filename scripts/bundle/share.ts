import { type CommandSpec, completionScript } from "@pipewrench/core";
import { manPage } from "./man-page.js";
import { writeToDist } from "./write.js";

/** A command's man page and completions, where each shell expects them under a prefix. */
export function writeShared(spec: CommandSpec): void {
  writeToDist(`share/man/man1/${spec.name}.1`, manPage(spec));
  writeToDist(`share/bash-completion/completions/${spec.name}`, completionScript(spec, "bash"));
  writeToDist(`share/zsh/site-functions/_${spec.name}`, completionScript(spec, "zsh"));
  writeToDist(`share/fish/vendor_completions.d/${spec.name}.fish`, completionScript(spec, "fish"));
}
