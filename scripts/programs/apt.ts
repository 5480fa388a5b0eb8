import { spawnSync } from "node:child_process";
import { type Catalogue, isInstalled, succeeds } from "./catalogue.js";

/** The words that run a command as root without asking for a password, if there are any. */
function asRoot(): string[] | undefined {
  if (!succeeds("command -v apt-get")) return undefined;
  if (process.getuid?.() === 0) return [];
  return succeeds("sudo -n true") ? ["sudo", "-n"] : undefined;
}

/** Installs what is missing where we have the right to. Names, and returns, what is still missing. */
export function installMissing(catalogue: Catalogue): string[] {
  const findMissing = (): [string, Catalogue[string]][] =>
    Object.entries(catalogue).filter(([name]) => !isInstalled(catalogue, name));
  let missing = findMissing();
  const prefix = missing.length > 0 ? asRoot() : undefined;
  if (prefix) {
    const packages = missing.map(([, { apt }]) => apt);
    console.error(`Installing with apt-get: ${packages.join(" ")}`);
    for (const action of [["update"], ["install", "--yes", "--no-install-recommends", ...packages]]) {
      const words = [...prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...action];
      spawnSync("env", words, { stdio: ["ignore", "ignore", "inherit"] });
    }
    missing = findMissing();
  }
  for (const [name, { apt }] of missing) console.error(`Missing: ${name} (Debian package ${apt})`);
  return missing.map(([name]) => name);
}
