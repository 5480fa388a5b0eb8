why: base-index, pane-base-index and window_index are honoured, and no stray first window is left.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
    set -g base-index 1
    set -g pane-base-index 1
  ws.yaml: |
    session_name: idx
    windows:
      - window_name: a
        panes: [{focus: true}, pane]
      - window_name: far
        window_index: 5
      - window_name: b
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  tmuxload -S ./sock -d ws.yaml
  T list-panes -s -t =idx: -F '#I.#P #W #{window_active}#{pane_active}'
stdout: |
  idx	created
  1.1 a 11
  1.2 a 10
  2.1 b 01
  5.1 far 01
