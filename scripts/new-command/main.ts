// npm run new-command -- NAME adds a small working command, with its library and its page, to build on.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { root } from "../project.js";

/** Its files end in .txt, so that no tool takes them for a package. */
const TEMPLATE = join(root, "scripts/new-command/template");

function copyTemplate(name: string): void {
  const files = readdirSync(TEMPLATE, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".txt"));
  for (const file of files) {
    const target = join(root, file.replace(/\.txt$/, "").replace("NAME", name));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, readFileSync(join(TEMPLATE, file), "utf8").replaceAll("NAME", name));
  }
}

function register(name: string): void {
  const library = {
    require: { types: `./dist/types/${name}/index.d.cts`, default: `./dist/lib/${name}.cjs` },
    default: { types: `./dist/types/${name}/index.d.ts`, default: `./dist/lib/${name}.js` },
  };
  const changed = {
    ...manifest,
    bin: { ...manifest.bin, [name]: `dist/bin/${name}` },
    exports: { ...manifest.exports, [`./${name}`]: library },
    man: [...manifest.man, `dist/share/man/man1/${name}.1`],
  };
  writeFileSync(join(root, "package.json"), `${JSON.stringify(changed, null, 2)}\n`);
}

function faultOf(name: string): string | undefined {
  if (!/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name)) return "give a name of small letters, digits and hyphens";
  const isTaken = [`packages/${name}`, `docs/${name}.md`].some((path) => existsSync(join(root, path)));
  return isTaken ? `${name} is the name of a package or a page already` : undefined;
}

const [name = ""] = process.argv.slice(2);
const fault = faultOf(name);
if (fault) {
  console.error(`new-command: ${fault}`);
  process.exit(2);
}
copyTemplate(name);
register(name);
execFileSync("npm", ["install", "--ignore-scripts"], { cwd: root, stdio: "inherit" });
