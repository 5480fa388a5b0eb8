/** `pipewrench/tmux` */
export {
  BadName,
  MultipleFound,
  NoServer,
  NotFound,
  OptionError,
  TmuxError,
  TmuxNotFound,
  WaitTimeout,
  WorkspaceError,
} from "./errors.js";
export type { Comparison, List, Query } from "./objects/list.js";
export { Pane, type SplitOptions } from "./objects/pane.js";
export { type NewSessionOptions, Server } from "./objects/server.js";
export { type NewWindowOptions, Session, type WindowTarget } from "./objects/session.js";
export { Window } from "./objects/window.js";
export type { PaneProcess } from "./processes/panes.js";
export type { CommandResult, ServerOptions } from "./protocol/connection.js";
export type { OptionValue } from "./settings/options.js";
export type { CaptureOptions } from "./snapshots/capture.js";
export { PaneRecording } from "./snapshots/recording.js";
export { PaneSnapshot, type SnapshotFormat } from "./snapshots/snapshot.js";
export type { WaitOptions } from "./snapshots/wait.js";
export { testServer, testSession } from "./testing.js";
export { type ExpandOptions, expandWorkspace } from "./workspace/expand.js";
export { findWorkspace } from "./workspace/find.js";
export { type FrozenWorkspace, freezeSession } from "./workspace/freeze.js";
export { type BuildOptions, buildWorkspace } from "./workspace/load.js";
export { readWorkspace } from "./workspace/read.js";
export { defaultSize } from "./workspace/size.js";
export type { Workspace, WorkspaceData, WorkspacePane, WorkspaceWindow } from "./workspace/types.js";
