import { accept, optionChecker } from "@pipewrench/core";
import { NotFound } from "../errors.js";
import { locateProcesses, type PaneProcess } from "../processes/panes.js";
import { checkTitle, flags, literal, titleCommand } from "../protocol/arguments.js";
import { readCapture, type Variables } from "../protocol/output.js";
import { type SpawnOptions, spawnRules } from "../protocol/spawning.js";
import { type TypingOptions, typingCommands } from "../protocol/typing.js";
import type { PaneFields } from "../protocol/variables.js";
import { traitsOf } from "../protocol/versions.js";
import type { Size } from "../rules.js";
import { type RunOptions, type RunResult, runInPane } from "../running/run.js";
import { type CaptureOptions, captureCommand, takeSnapshot } from "../snapshots/capture.js";
import { PaneRecording } from "../snapshots/recording.js";
import type { PaneSnapshot } from "../snapshots/snapshot.js";
import { type WaitOptions, waitForLine } from "../snapshots/wait.js";
import {
  type PlaceOptions,
  placeFlags,
  placeRules,
  type ResizeOptions,
  type RespawnOptions,
  resizeCommands,
  respawn,
} from "./arranging.js";
import { newestBuffer } from "./buffers.js";
import { List } from "./list.js";
import { create, findById, list } from "./listing.js";
import type { Server } from "./server.js";
import { Session } from "./session.js";
import { type View, viewWith } from "./view.js";
import { Window } from "./window.js";

export interface SplitOptions extends SpawnOptions, PlaceOptions {
  readonly title?: string | undefined;
}

export interface PasteOptions {
  /** Its name. The default is the newest buffer. */
  readonly buffer?: string | undefined;
  /** Mark it as a paste, for programs that ask for that, so that a shell doesn't run its lines. */
  readonly bracketed?: boolean | undefined;
  /** Delete the buffer afterwards. */
  readonly delete?: boolean | undefined;
}

const checkSplit = optionChecker({ ...spawnRules, ...placeRules, title: accept.text });
const checkJoin = optionChecker(placeRules);
const checkBreak = optionChecker({ name: accept.text, select: accept.boolean });
const checkTyping = optionChecker({ enter: accept.boolean, suppressHistory: accept.boolean });
const checkPaste = optionChecker({ buffer: accept.text, bracketed: accept.boolean, delete: accept.boolean });

export class Pane extends viewWith<PaneFields>() {
  /** @internal */
  constructor(server: Server, variables: Variables) {
    super(server, "pane", variables);
  }

  static async fromId(server: Server, id: string): Promise<Pane> {
    return new Pane(server, await findById(server.connection, "pane", id));
  }

  /** @internal */
  static async listed(server: Server, within?: readonly string[]): Promise<List<Pane>> {
    return List.holding(
      (await list(server.connection, "pane", within)).map((variables) => new Pane(server, variables)),
    );
  }

  /** @internal */
  static async splitFrom(target: View, given: SplitOptions): Promise<Pane> {
    const options = checkSplit(given);
    checkTitle(options.title ?? "");
    const start = ["split-window", ...placeFlags(options), "-t", target.id];
    const pane = new Pane(target.server, await create(target.connection, "pane", start, options));
    return options.title === undefined ? pane : pane.setTitle(options.title);
  }

  get title(): string {
    return this.paneTitle;
  }

  /** Its title. */
  get name(): string {
    return this.paneTitle;
  }

  async window(): Promise<Window> {
    const { windowId, sessionId } = await this.refresh();
    return new Window(this.server, await findById(this.connection, "window", windowId, sessionId));
  }

  async session(): Promise<Session> {
    return Session.fromId(this.server, (await this.refresh()).sessionId);
  }

  split(options: SplitOptions = {}): Promise<Pane> {
    return Pane.splitFrom(this, options);
  }

  /** Makes it its window's active pane. */
  select(): Promise<this> {
    return this.change([["select-pane", "-t", this.id]]);
  }

  /** The program in the pane can change it again. */
  async setTitle(title: string): Promise<this> {
    return this.change([titleCommand(this.id, title)]);
  }

  async resize(options: ResizeOptions<Size>): Promise<this> {
    return this.change(resizeCommands("pane", this.id, options));
  }

  /** Makes it fill its window, or with `false` brings the window's other panes back. */
  async zoom(isWanted = true): Promise<this> {
    const { windowZoomedFlag, paneActive } = await this.refresh();
    // tmux can only toggle, and it may be another pane that is zoomed.
    const toggle = ["resize-pane", "-Z", "-t", this.id];
    if (isWanted && windowZoomedFlag && paneActive) return this;
    return this.change([...(windowZoomedFlag ? [toggle] : []), ...(isWanted ? [toggle] : [])]);
  }

  /** Starts its process again, or another in its place. */
  async respawn(options: RespawnOptions = {}): Promise<this> {
    await respawn("pane", this, options);
    return this.refresh();
  }

  /** Sends all that it prints from now on to a shell command, such as `cat >> log`. Without one, it stops. */
  pipe(command?: string): Promise<this> {
    // tmux would expand formats and times in it.
    const escaped = command ? ["--", literal(command).replaceAll("%", "%%")] : [];
    return this.change([["pipe-pane", "-t", this.id, ...escaped]]);
  }

  /** Changes places with another pane, in any window. */
  swap(other: Pane): Promise<this> {
    return this.change([["swap-pane", "-d", "-s", this.id, "-t", other.id]]);
  }

  /** Moves it beside another pane, or beside a window's active pane. */
  async join(target: Pane | Window, options: PlaceOptions = {}): Promise<this> {
    return this.change([["join-pane", ...placeFlags(checkJoin(options)), "-s", this.id, "-t", target.id]]);
  }

  /** Moves it into a new window of its session, and returns that. */
  async break(
    options: { readonly name?: string | undefined; readonly select?: boolean | undefined } = {},
  ): Promise<Window> {
    const { name, select } = checkBreak(options);
    const { sessionId, windowName, version } = await this.refresh();
    const given = flags({ "-d": !select, "-n": traitsOf(version).needsNameToBreak && windowName });
    await this.connection.run(["break-pane", ...given, "-s", this.id, "-t", `${sessionId}:`]);
    const window = await this.window();
    return name === undefined ? window : window.rename(name);
  }

  /** Types text exactly, and then Enter. A pane that is scrolled back leaves copy mode first. */
  async sendText(text: string, options: TypingOptions = {}): Promise<void> {
    await this.connection.runAll(typingCommands(this.id, text, checkTyping(options)));
  }

  async paste(options: PasteOptions = {}): Promise<void> {
    const { buffer = await newestBuffer(this.connection), bracketed, delete: deletes } = checkPaste(options);
    // tmux 3.3 would crash, with all its sessions.
    if ((await this.refresh()).paneDead) throw new NotFound(`pane ${this.id} has ended, so nothing can be pasted`);
    await this.connection.run([
      "paste-buffer",
      ...flags({ "-b": buffer, "-p": bracketed, "-d": deletes, "-t": this.id }),
    ]);
  }

  /** Presses keys, by tmux's names for them: `sendKeys("C-c")`. */
  async sendKeys(...keys: readonly string[]): Promise<void> {
    if (keys.length > 0) await this.connection.run(["send-keys", "-t", this.id, "--", ...keys]);
  }

  enter(): Promise<void> {
    return this.sendText("");
  }

  /** Empties its screen and history. Nothing is typed. */
  async clear(): Promise<void> {
    await this.connection.runAll([
      ["send-keys", "-R", "-t", this.id],
      ["clear-history", "-t", this.id],
    ]);
  }

  /** The lines it shows, without trailing spaces or trailing blank lines. */
  async capture(options: CaptureOptions = {}): Promise<string[]> {
    return readCapture(await this.connection.run(captureCommand(this.id, options)));
  }

  snapshot(options: CaptureOptions = {}): Promise<PaneSnapshot> {
    return takeSnapshot(this.connection, this.id, options);
  }

  /** An empty recording, whose `add` takes a snapshot of this pane. */
  record(): PaneRecording {
    return new PaneRecording([], (options) => this.snapshot(options));
  }

  /**
   * Waits until a line of its screen or history, with wrapping undone, holds the text or matches. Returns that line.
   * Throws `WaitTimeout`, or `NotFound` if the pane ends first.
   */
  waitFor(pattern: string | RegExp, options: WaitOptions = {}): Promise<string> {
    return waitForLine(this.connection, this.id, pattern, options);
  }

  /**
   * Types a command line at the prompt of its sh, bash, zsh or fish, and waits for it to end. Throws `WaitTimeout`,
   * `NotFound` if the pane ends first, or `TmuxError` if some of the output has left the history.
   */
  run(command: string, options: RunOptions = {}): Promise<RunResult> {
    return runInPane(this, command, options);
  }

  /** The processes that run in it, parents first. */
  async processes(): Promise<PaneProcess[]> {
    return locateProcesses(await this.server.panes()).treeOf(this.id);
  }
}
