import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../project.js";
import { writeToDist } from "./write.js";

const COPYRIGHT = /Copyright \(c\) .*/g;

/** For a package that names this licence and ships no text of it. */
const ISC_TERMS = `Permission to use, copy, modify, and/or distribute this software for any purpose with or without fee is hereby
granted, provided that the above copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS SOFTWARE INCLUDING ALL
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.`;

interface Manifest {
  name: string;
  version: string;
  license: string;
  author?: string;
}

/** For an MIT package that ships no licence file: the copyright lines in its code, over the standard terms. */
function mitLicenceFromHeaders(directory: string): string | undefined {
  const code = readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((file) => /\.m?js$/.test(file));
  const holders = new Set(code.flatMap((file) => readFileSync(join(directory, file), "utf8").match(COPYRIGHT) ?? []));
  const terms = /^Permission is.*/ms.exec(readFileSync(join(root, "LICENSE"), "utf8"));
  return holders.size > 0 && terms ? `${[...holders].join("\n")}\n\n${terms[0]}` : undefined;
}

function notice(directory: string): string {
  const { name, version, license, author }: Manifest = JSON.parse(
    readFileSync(join(directory, "package.json"), "utf8"),
  );
  const file = readdirSync(directory).find((entry) => /^(?:licen[cs]e|copyright)/i.test(entry));
  const text = file
    ? readFileSync(join(directory, file), "utf8")
    : (license === "MIT" && mitLicenceFromHeaders(directory)) ||
      (license === "ISC" && author && `Copyright (c) ${author}\n\n${ISC_TERMS}`);
  if (!text) throw new Error(`${name} has no licence text to carry`);
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}

/** Carries the licence of each package that one of `inputs` belongs to. */
export function writeLicences(inputs: readonly string[]): void {
  const directories = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = new Set([...new Set(directories)].map((directory) => notice(join(root, directory))));
  const parts = ["pipewrench bundles these packages.\n", ...[...notices].sort()];
  writeToDist("THIRD-PARTY-LICENSES.txt", parts.join(`\n${"-".repeat(80)}\n`));
}
