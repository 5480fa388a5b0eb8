import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Contest } from "../contest.js";

/** kill-server returns at once, and closing 40 panes would take a core from the next timed run. */
const END_SERVER = `server=$(tmux -S sock display-message -p '#{pid}' \\; kill-server 2>/dev/null)
  while [[ $server && $(ps -o stat= -p "$server") == [^Z]* ]]; do sleep 0.05; done; rm -f sock`;
/** Older versions of tmuxp always use this size. */
const SIZE = "TMUXP_DEFAULT_COLUMNS=800 TMUXP_DEFAULT_ROWS=600";

function prepare(folder: string): void {
  const panes = [1, 2, 3, 4].map((pane) => `echo pane ${pane}`);
  const windows = Array.from({ length: 10 }, (_, at) => ({ window_name: `w${at}`, layout: "tiled", panes }));
  writeFileSync(join(folder, "ws.json"), JSON.stringify({ session_name: "bench", windows }));
  writeFileSync(join(folder, ".tmux.conf"), "set -g default-shell /bin/sh\nset -g default-command 'exec /bin/sh'\n");
}

export const tmuxload: Contest[] = [
  {
    title: "tmuxload",
    input: "10 windows of 4 panes",
    prepare,
    reset: END_SERVER,
    tidy: END_SERVER,
    run: `${SIZE} tmuxload -d -S sock ws.json`,
    outcome: "tmux -S sock list-panes -a -F '#W #P #{pane_width}x#{pane_height}'",
    peers: [{ name: "tmuxp", run: `${SIZE} tmuxp load -d -S sock ws.json`, needs: ["tmuxp"] }],
  },
];
