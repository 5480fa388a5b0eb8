import { spawnSync } from "node:child_process";
import { createInterface } from "node:readline/promises";
import { type Catalogue, isInstalled, succeeds } from "./catalogue.js";

async function agrees(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<string>((resolve) => terminal.once("close", () => resolve("")));
  terminal.on("SIGINT", () => process.exit(130));
  const answer = await Promise.race([terminal.question(`${question} [y/N] `).catch(() => ""), closed]);
  terminal.close();
  return /^y(?:es)?$/i.test(answer.trim());
}

/** The words that run a command as root, if we may. sudo is used only when someone at a terminal says yes. */
async function asRoot(packages: readonly string[]): Promise<string[] | undefined> {
  if (!succeeds("command -v apt-get")) return undefined;
  if (process.getuid?.() === 0) return [];
  if (!process.stdin.isTTY || !process.stderr.isTTY || !succeeds("command -v sudo")) return undefined;
  console.error(`These Debian packages are missing: ${packages.join(" ")}`);
  return (await agrees("Install them with sudo apt-get?")) ? ["sudo"] : undefined;
}

/** Installs what is missing where we have the right to. Returns what is still missing, after saying how to get it. */
export async function installMissing(catalogue: Catalogue): Promise<string[]> {
  const findMissing = (): string[] => Object.keys(catalogue).filter((name) => !isInstalled(catalogue, name));
  const packagesOf = (names: readonly string[]): string[] => names.flatMap((name) => catalogue[name]?.apt ?? []);
  let missing = findMissing();
  const prefix = missing.length > 0 ? await asRoot(packagesOf(missing)) : undefined;
  if (prefix) {
    console.error(`Installing with apt-get: ${packagesOf(missing).join(" ")}`);
    for (const action of [["update"], ["install", "--yes", "--no-install-recommends", ...packagesOf(missing)]]) {
      const words = [...prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...action];
      spawnSync("env", words, { stdio: ["ignore", "ignore", "inherit"] });
    }
    missing = findMissing();
  }
  if (missing.length > 0) {
    console.error(`Missing: ${missing.join(" ")}\nOn Debian or Ubuntu, this installs them:`);
    console.error(`  sudo apt-get install --no-install-recommends ${packagesOf(missing).join(" ")}`);
  }
  return missing;
}
