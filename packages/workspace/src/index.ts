/** What tmuxload uses. Library users get only `public.ts`. */

export { describeLoad } from "./build/dry-run.js";
export { loadWorkspace, sessionToExtend } from "./build/load.js";
export { checkDirectories, checkForVersion } from "./build/prepare.js";
export { freezeWithWarning, toYaml } from "./freeze/freeze.js";
export * from "./public.js";
export { listWorkspaces } from "./read/find.js";
export { readWorkspaceFrom } from "./read/parse.js";
