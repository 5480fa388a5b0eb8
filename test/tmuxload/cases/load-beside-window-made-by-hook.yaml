why: A window that a hook adds to each new session does not stop the load.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
    set-hook -g after-new-session 'new-window -d -n notes'
  ws.yaml: |
    session_name: demo
    windows:
      - window_name: main
      - window_name: logs
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml >/dev/null; echo "status $?"
  T list-windows -t =demo: -F '#W' | grep -x -E 'main|logs'
stdout: |
  status 0
  main
  logs
