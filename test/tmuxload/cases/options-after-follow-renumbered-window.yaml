why: options_after reach their own window when an earlier one has closed and the windows were renumbered.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
    set -g renumber-windows on
  ws.yaml: |
    session_name: demo
    windows:
      - window_name: setup
        panes: [exit]
      - window_name: staging
        options_after: {synchronize-panes: on}
        panes: [{shell_command: echo a, sleep_before: 2}, echo b]
      - window_name: live
        panes: [pane, pane]
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml >/dev/null; echo "status $?"
  T list-windows -t =demo: -F '#W #{synchronize-panes}'
stdout: |
  status 0
  staging 1
  live 0
