/** The options of the methods that show and set tmux's options and hooks. */
import { accept, optionChecker } from "@pipewrench/core";
import { oneOf } from "../rules.js";

export type Scope = "server" | "session" | "window" | "pane";

export interface Placement {
  /** The global options, which the others inherit. A server has no others for sessions and windows. */
  readonly global?: boolean | undefined;
  /** The default is the object's own kind. tmux knows the scope of its own options, and overrules this for them. */
  readonly scope?: Scope | undefined;
}

export interface ShowOptions extends Placement {
  /** Include values that are not set here, but inherited. */
  readonly inherited?: boolean | undefined;
  readonly hooks?: boolean | undefined;
  /** An unknown name gives undefined. */
  readonly ignoreErrors?: boolean | undefined;
}

export interface SetOptions extends Placement {
  readonly append?: boolean | undefined;
  /** Expand formats in the value. */
  readonly format?: boolean | undefined;
  readonly onlyIfUnset?: boolean | undefined;
}

export interface UnsetOptions extends Placement {
  /** Unset it in each of the window's panes too. */
  readonly panes?: boolean | undefined;
}

export interface HookOptions extends Placement {
  readonly append?: boolean | undefined;
}

const { boolean } = accept;
const placement = { global: boolean, scope: oneOf("server", "session", "window", "pane") };

export const checkPlacement = optionChecker(placement);
export const checkShow = optionChecker({ ...placement, inherited: boolean, hooks: boolean, ignoreErrors: boolean });
export const checkSet = optionChecker({ ...placement, append: boolean, format: boolean, onlyIfUnset: boolean });
export const checkUnset = optionChecker({ ...placement, panes: boolean });
export const checkSetHook = optionChecker({ ...placement, append: boolean });
export const checkSetHooks = optionChecker({ ...placement, clearExisting: boolean });
