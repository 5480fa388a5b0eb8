import { execFileSync } from "node:child_process";
import { root } from "../../scripts/project.js";

function build() {
  execFileSync(process.execPath, ["scripts/setup.mjs"], { cwd: root, stdio: "pipe" });
}

/** Most tests run the commands in dist/, which must never be older than the source. turbo skips what is up to date. */
export default function setup(project) {
  build();
  project.onTestsRerun(build);
}
