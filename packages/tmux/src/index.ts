/** What panepid, panesnap and tmuxload use. Library users get only `public.ts`. */
export { isGone } from "./errors.js";
export { currentPane, currentSession, findPane, findSession, uniquePanes } from "./objects/targets.js";
export { pause } from "./pause.js";
export { locateProcesses, type ProcessMap } from "./processes/panes.js";
export { allProcesses, openFilesOf, pidsHolding } from "./processes/table.js";
export { unescaped } from "./protocol/output.js";
export * from "./public.js";
export { showsDeadPane } from "./snapshots/capture.js";
export { SNAPSHOT_FORMATS } from "./snapshots/snapshot.js";
export { socketOptions } from "./socket-options.js";
export { describeLoad } from "./workspace/dry-run.js";
export { listWorkspaces } from "./workspace/find.js";
export { toYaml } from "./workspace/freeze.js";
export { loadWorkspace, sessionToExtend } from "./workspace/load.js";
export { checkDirectories } from "./workspace/prepare.js";
export { readWorkspaceFrom } from "./workspace/read.js";
