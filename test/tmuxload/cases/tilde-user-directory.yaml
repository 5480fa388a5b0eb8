why: A leading ~USER is that user's home directory.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    start_directory: ~daemon
    session_name: demo
    windows:
      - window_name: main
        panes: [pwd -P > ~/where]
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml >/dev/null; echo "status $?"
  poll '[ -s where ]'; [ "$(cat where)" = "$(cd ~daemon; pwd -P)" ] && echo same
stdout: |
  status 0
  same
