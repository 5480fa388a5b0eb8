/** tmux's format variables for sessions, windows, panes and clients, and the typed fields that they become. */
import { TmuxError } from "../errors.js";
import type { Variables } from "./output.js";

/** A number is undefined where tmux has none, as for the status of a pane that lives. A count always has a value. */
interface Kinds {
  text: string;
  flag: boolean;
  count: number;
  number: number | undefined;
}

type Table = { readonly [Kind in keyof Kinds]: readonly string[] };

// biome-ignore format: one name a line would take pages
export const SESSION_VARIABLES = {
  text: ["session_id", "session_name", "session_path", "session_alerts", "session_attached_list", "session_group",
    "session_group_attached_list", "session_group_list", "session_stack", "config_files", "host", "host_short",
    "next_session_id", "socket_path", "user", "version"],
  flag: ["session_grouped", "session_group_many_attached", "session_many_attached", "session_marked"],
  count: ["session_attached", "session_activity", "session_created", "session_windows", "pid"],
  number: ["session_group_attached", "session_group_size", "session_last_attached", "active_window_index",
    "last_window_index", "start_time", "uid"],
} as const satisfies Table;

// biome-ignore format: one name a line would take pages
export const WINDOW_VARIABLES = {
  text: ["window_id", "window_name", "window_flags", "window_raw_flags", "window_layout", "window_visible_layout",
    "window_active_clients_list", "window_active_sessions_list", "window_linked_sessions_list"],
  flag: ["window_active", "window_activity_flag", "window_bell_flag", "window_bigger", "window_end_flag",
    "window_last_flag", "window_linked", "window_marked_flag", "window_silence_flag", "window_start_flag",
    "window_zoomed_flag"],
  count: ["window_index", "window_width", "window_height", "window_panes", "window_activity"],
  number: ["window_active_clients", "window_active_sessions", "window_cell_height", "window_cell_width",
    "window_linked_sessions", "window_offset_x", "window_offset_y", "window_stack_index"],
} as const satisfies Table;

// biome-ignore format: one name a line would take pages
export const PANE_VARIABLES = {
  text: ["pane_id", "pane_title", "pane_tty", "pane_current_command", "pane_current_path", "pane_start_command",
    "pane_start_path", "pane_path", "pane_bg", "pane_fg", "pane_dead_signal", "pane_mode", "pane_search_string",
    "pane_tabs", "cursor_character", "copy_cursor_line", "copy_cursor_word", "search_match"],
  flag: ["pane_active", "pane_at_bottom", "pane_at_left", "pane_at_right", "pane_at_top", "pane_dead", "pane_input_off",
    "pane_last", "pane_marked", "pane_marked_set", "pane_pipe", "pane_synchronized", "alternate_on", "cursor_flag",
    "insert_flag", "keypad_cursor_flag", "keypad_flag", "mouse_all_flag", "mouse_any_flag", "mouse_button_flag",
    "mouse_sgr_flag", "mouse_standard_flag", "origin_flag", "wrap_flag", "rectangle_toggle", "search_present",
    "selection_active", "selection_present"],
  count: ["pane_index", "pane_width", "pane_height", "pane_left", "pane_right", "pane_top", "pane_bottom",
    "pane_in_mode", "cursor_x", "cursor_y", "history_size", "history_limit", "history_bytes"],
  number: ["pane_pid", "pane_dead_status", "pane_dead_time", "alternate_saved_x", "alternate_saved_y",
    "scroll_region_lower", "scroll_region_upper", "scroll_position", "copy_cursor_x", "copy_cursor_y",
    "selection_start_x", "selection_start_y", "selection_end_x", "selection_end_y"],
} as const satisfies Table;

// biome-ignore format: one name a line would take pages
export const CLIENT_VARIABLES = {
  text: ["client_name", "client_tty", "client_termname", "client_flags", "session_id"],
  flag: ["client_control_mode", "client_readonly", "client_prefix", "client_utf8"],
  count: ["client_pid", "client_activity", "client_created"],
  number: ["client_width", "client_height"],
} as const satisfies Table;

type CamelCase<Name> = Name extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name & string;

type FieldsOfKind<Of extends Table, Kind extends keyof Kinds> = {
  readonly [Name in Of[Kind][number] as CamelCase<Name>]: Kinds[Kind];
};
type Fields<Of extends Table> = FieldsOfKind<Of, "text"> &
  FieldsOfKind<Of, "flag"> &
  FieldsOfKind<Of, "count"> &
  FieldsOfKind<Of, "number">;

export type SessionFields = Fields<typeof SESSION_VARIABLES>;
export type WindowFields = SessionFields & Fields<typeof WINDOW_VARIABLES>;
export type PaneFields = WindowFields & Fields<typeof PANE_VARIABLES>;
export type ClientFields = Fields<typeof CLIENT_VARIABLES>;

export function namesIn(...tables: readonly Table[]): string[] {
  return tables.flatMap((table) => Object.values(table).flat());
}

const KINDS = new Map(
  [SESSION_VARIABLES, WINDOW_VARIABLES, PANE_VARIABLES, CLIENT_VARIABLES].flatMap((table: Table) =>
    Object.entries(table).flatMap(([kind, names]) => names.map((name) => [name, kind] as const)),
  ),
);

function typed(name: string, value: string): Kinds[keyof Kinds] {
  const kind = KINDS.get(name);
  if (kind === "text") return value;
  if (kind === "flag") return value !== "" && value !== "0";
  if (kind === "number" && value === "") return undefined;
  if (/^-?\d+$/.test(value)) return Number(value);
  throw new TmuxError(`can't read tmux's output: ${name} is '${value}', not a number`);
}

export function fieldsOf(variables: Variables): [string, Kinds[keyof Kinds]][] {
  const camelCase = (name: string): string => name.replace(/_(.)/g, (_, first: string) => first.toUpperCase());
  return Object.entries(variables).map(([name, value]) => [camelCase(name), typed(name, value)]);
}
