/** What the other packages use. Library users get only what the workspace package's `public.ts` names. */

export { captureOptions, socketOptions } from "./command-options.js";
export {
  BadName,
  isGone,
  MultipleFound,
  NoServer,
  NotFound,
  OptionError,
  TmuxError,
  TmuxNotFound,
  WaitTimeout,
  WorkspaceError,
} from "./errors.js";
export type { PasteBuffer } from "./objects/buffers.js";
export type { Client } from "./objects/client.js";
export { whereabouts } from "./objects/current.js";
export type { Comparison, List, Query } from "./objects/list.js";
export { Pane, type SplitOptions } from "./objects/pane.js";
export { connectionOf, type NewSessionOptions, Server } from "./objects/server.js";
export { type NewWindowOptions, Session, type WindowTarget } from "./objects/session.js";
export { findPane, findSession, uniquePanes } from "./objects/targets.js";
export { Window } from "./objects/window.js";
export { pause, poll } from "./pause.js";
export { activityOf, foregroundJob, isInteractiveShell } from "./processes/jobs.js";
export {
  firstProcessOf,
  isInOtherNamespace,
  locateProcesses,
  type PaneProcess,
  type ProcessMap,
} from "./processes/panes.js";
export {
  allProcesses,
  directoryOf,
  findProcess,
  firstDirectoryOf,
  hasRunningThread,
  openFilesOf,
  type Process,
  pidsHolding,
  processOfThread,
} from "./processes/table.js";
export {
  asArguments,
  type Command,
  checkSessionName,
  checkTitle,
  checkVariableName,
  flags,
  literal,
  titleCommand,
} from "./protocol/arguments.js";
export type { CommandResult, Connection, ServerOptions } from "./protocol/connection.js";
export { checkLayout, checkLayoutExists, paneIdsInLayout, panesInLayout } from "./protocol/layouts.js";
export { readCapture, readOptions, unescaped } from "./protocol/output.js";
export { checkDirectory, spawnArguments } from "./protocol/spawning.js";
export { typingCommands } from "./protocol/typing.js";
export { traitsOf } from "./protocol/versions.js";
export { variables as variablesRule } from "./rules.js";
export type { RunOptions, RunResult } from "./running/run.js";
export type { OptionValue } from "./settings/options.js";
export { type CaptureOptions, showsDeadPane } from "./snapshots/capture.js";
export { PaneRecording } from "./snapshots/recording.js";
export { PaneSnapshot, SNAPSHOT_FORMATS, type SnapshotFormat } from "./snapshots/snapshot.js";
export type { WaitOptions } from "./snapshots/wait.js";
export { testServer, testSession } from "./testing.js";
