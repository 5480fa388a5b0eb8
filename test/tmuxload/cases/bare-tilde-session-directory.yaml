why: |-
  start_directory: ~ is the home directory, not the caller's.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    start_directory: ~
    session_name: demo
    windows:
      - window_name: main
        panes: [pwd -P > ~/where]
  project/x: ""
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  (cd project; tmuxload -S "$HOME/sock" -d ../ws.yaml >/dev/null)
  poll '[ -s "$HOME/where" ]'; sed "s,^$(cd; pwd -P),HOME," "$HOME/where"
stdout: |
  HOME
