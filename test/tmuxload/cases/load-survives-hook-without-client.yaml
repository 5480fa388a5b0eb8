why: A hook of the user's that needs a client does not undo a detached load.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
    set-hook -g after-select-window 'refresh-client -S'
  ws.yaml: |
    session_name: demo
    windows:
      - window_name: main
        panes: [pane, pane]
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml >/dev/null; echo "status $?"
  T list-windows -t =demo: -F '#W #{window_panes}'
stdout: |
  status 0
  main 2
