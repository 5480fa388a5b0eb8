import { json } from "@pipewrench/core";
import { TmuxError } from "../errors.js";

export interface SnapshotData {
  /** Its lines. */
  readonly content: readonly string[];
  readonly timestamp: Date;
  readonly paneId: string;
  readonly windowId: string;
  readonly sessionId: string;
  /** The name of the server's socket. */
  readonly serverName: string;
  /** tmux's variables for the pane, by their names in tmux. */
  readonly metadata: Readonly<Record<string, string>>;
}

export const SNAPSHOT_FORMATS = ["text", "report", "diff", "json"] as const;
export type SnapshotFormat = (typeof SNAPSHOT_FORMATS)[number];

const isText = (value: unknown): value is string => typeof value === "string";
const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** What a pane showed at one moment. It never changes. */
export class PaneSnapshot implements SnapshotData {
  readonly content: readonly string[];
  readonly paneId: string;
  readonly windowId: string;
  readonly sessionId: string;
  readonly serverName: string;
  readonly metadata: Readonly<Record<string, string>>;
  readonly #time: number;

  constructor(data: SnapshotData) {
    this.content = Object.freeze([...data.content]);
    this.paneId = data.paneId;
    this.windowId = data.windowId;
    this.sessionId = data.sessionId;
    this.serverName = data.serverName;
    this.metadata = Object.freeze(
      Object.fromEntries(Object.entries(data.metadata).sort(([a], [b]) => (a < b ? -1 : 1))),
    );
    this.#time = data.timestamp.getTime();
    Object.freeze(this);
  }

  /** Reads what `format("json")` wrote, in this release or an earlier one. */
  static parse(line: string): PaneSnapshot {
    let stored: unknown;
    try {
      stored = JSON.parse(line);
    } catch {}
    const refuse = (what: string): never => {
      throw new TmuxError(`not a snapshot: ${what}`);
    };
    const fields = isRecord(stored) ? stored : refuse("it is no JSON object");
    const text = (value: unknown, key: string): string => (isText(value) ? value : refuse(`${key} is not text`));
    const metadata = Object.entries(isRecord(fields.metadata) ? fields.metadata : refuse("it has no metadata"));
    const timestamp = new Date(text(fields.timestamp, "timestamp"));
    return new PaneSnapshot({
      content: (Array.isArray(fields.content) ? fields.content : refuse("it has no content")).map((row) =>
        text(row, "a row"),
      ),
      timestamp: Number.isNaN(timestamp.getTime()) ? refuse("its timestamp is no time") : timestamp,
      paneId: text(fields.pane_id, "pane_id"),
      windowId: text(fields.window_id, "window_id"),
      sessionId: text(fields.session_id, "session_id"),
      serverName: text(fields.server_name, "server_name"),
      metadata: Object.fromEntries(metadata.map(([key, value]) => [key, text(value, key)])),
    });
  }

  get timestamp(): Date {
    return new Date(this.#time);
  }

  get text(): string {
    return this.content.join("\n");
  }

  /** The result has no final newline. */
  format(how: SnapshotFormat | ((snapshot: PaneSnapshot) => string) = "text"): string {
    if (typeof how === "function") return how(this);
    if (!SNAPSHOT_FORMATS.includes(how))
      throw new TmuxError(`unknown format '${how}'; use ${SNAPSHOT_FORMATS.join(", ")}`);
    return FORMATTERS[how](this);
  }

  toString(): string {
    return this.text;
  }

  /** The stored form, with its keys in order. */
  toJSON(): Record<string, unknown> {
    return {
      content: this.content,
      metadata: this.metadata,
      pane_id: this.paneId,
      server_name: this.serverName,
      session_id: this.sessionId,
      timestamp: this.timestamp.toISOString(),
      window_id: this.windowId,
    };
  }
}

const FORMATTERS: Record<SnapshotFormat, (snapshot: PaneSnapshot) => string> = {
  text: ({ text }) => text,
  json,
  report: ({ paneId, windowId, sessionId, serverName, timestamp, content }) =>
    [
      "=== Pane Snapshot ===",
      `Pane: ${paneId}`,
      `Window: ${windowId}`,
      `Session: ${sessionId}`,
      `Server: ${serverName}`,
      `Timestamp: ${timestamp.toISOString()}`,
      "=== Content ===",
      ...content,
    ].join("\n"),
  diff(snapshot) {
    const identity = Object.entries(snapshot.toJSON()).filter(([, value]) => isText(value));
    const fields = [...new Map([...identity, ...Object.entries(snapshot.metadata)])].map(
      ([key, value]) => `${key}: ${json(value)}`,
    );
    return [...fields, "content:", ...snapshot.content.map((row) => `  ${json(row)}`)].join("\n");
  },
};
