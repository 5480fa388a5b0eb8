import { locateProcesses, type PaneProcess } from "../processes/panes.js";
import { flags } from "../protocol/arguments.js";
import { readCapture, type Variables } from "../protocol/output.js";
import type { SpawnOptions } from "../protocol/spawning.js";
import { type TypingOptions, typingCommands } from "../protocol/typing.js";
import type { PaneFields } from "../protocol/variables.js";
import { type CaptureOptions, captureCommand, takeSnapshot } from "../snapshots/capture.js";
import { PaneRecording } from "../snapshots/recording.js";
import type { PaneSnapshot } from "../snapshots/snapshot.js";
import { type WaitOptions, waitForLine } from "../snapshots/wait.js";
import { List } from "./list.js";
import { create, findById, list } from "./listing.js";
import type { Server } from "./server.js";
import { Session } from "./session.js";
import { type View, viewWith } from "./view.js";
import { Window } from "./window.js";

export interface SplitOptions extends SpawnOptions {
  /** Where the new pane goes. The default is below. */
  readonly direction?: "above" | "below" | "left" | "right" | undefined;
  /** Lines or columns, or a percentage such as `"30%"`. */
  readonly size?: number | `${number}%` | undefined;
  readonly select?: boolean | undefined;
}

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
  static async splitFrom(target: View, options: SplitOptions): Promise<Pane> {
    const { direction = "below", size, select } = options;
    const placing = {
      "-h": direction === "left" || direction === "right",
      "-b": direction === "left" || direction === "above",
    };
    const start = ["split-window", ...flags({ ...placing, "-l": size, "-d": !select, "-t": target.id })];
    return new Pane(target.server, await create(target.connection, "pane", start, options));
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
  async select(): Promise<this> {
    await this.connection.run(["select-pane", "-t", this.id]);
    return this.refresh();
  }

  /** Types text exactly, and then Enter. */
  async sendText(text: string, options: TypingOptions = {}): Promise<void> {
    await this.connection.runAll(typingCommands(this.id, text, options));
  }

  /** Presses keys, by tmux's names for them: `sendKeys("C-c")`. */
  async sendKeys(...keys: readonly string[]): Promise<void> {
    if (keys.length > 0) await this.connection.run(["send-keys", "-t", this.id, "--", ...keys]);
  }

  enter(): Promise<void> {
    return this.sendKeys("Enter");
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

  /** The processes that run in it, parents first. */
  async processes(): Promise<PaneProcess[]> {
    return locateProcesses(await this.server.panes()).treeOf(this.id);
  }
}
