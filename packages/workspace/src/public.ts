/** `pipewrench/tmux`: the tmux library, and workspaces. */
export {
  BadName,
  type CaptureOptions,
  type Client,
  type CommandResult,
  type Comparison,
  type List,
  MultipleFound,
  type NewSessionOptions,
  type NewWindowOptions,
  NoServer,
  NotFound,
  OptionError,
  type OptionValue,
  Pane,
  type PaneProcess,
  PaneRecording,
  PaneSnapshot,
  type PasteBuffer,
  type Query,
  type RunOptions,
  type RunResult,
  Server,
  type ServerOptions,
  Session,
  type SnapshotFormat,
  type SplitOptions,
  TmuxError,
  TmuxNotFound,
  testServer,
  testSession,
  type WaitOptions,
  WaitTimeout,
  Window,
  type WindowTarget,
  WorkspaceError,
} from "@pipewrench/tmux";
export { type BuildOptions, buildWorkspace } from "./build/load.js";
export { defaultSize } from "./build/size.js";
export { type ExpandOptions, expandWorkspace } from "./expand/expand.js";
export { type FrozenWorkspace, freezeSession } from "./freeze/freeze.js";
export { findWorkspace } from "./read/find.js";
export { readWorkspace } from "./read/parse.js";
export type { Workspace, WorkspaceData, WorkspacePane, WorkspaceWindow } from "./types.js";
