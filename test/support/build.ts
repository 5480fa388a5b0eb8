import { execFileSync } from "node:child_process";
import { isBuildCurrent } from "../../scripts/bundle/sources.js";
import { root } from "../../scripts/project.js";

function buildIfStale() {
  if (!isBuildCurrent()) execFileSync(process.execPath, ["scripts/setup.mjs"], { cwd: root, stdio: "inherit" });
}

/** Most tests run the commands in dist/, which must never be older than the source. */
export default function setup(project) {
  buildIfStale();
  project.onTestsRerun(buildIfStale);
}
