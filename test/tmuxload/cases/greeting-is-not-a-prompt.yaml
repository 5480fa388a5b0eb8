why: Commands are not lost to a start-up file that prints a greeting, works for 2 s and then drops pending input.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
    set -g default-shell /bin/bash
    set -g default-command ''
  ".bash_profile": |
    unset HISTFILE
    echo Welcome
    sleep 2
    while read -r -t 0.1 _; do :; done
  ws.yaml: |
    session_name: demo
    windows:
      - window_name: main
        panes: [echo ran > out]
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml >/dev/null; echo "status $?"
  poll '[ -s out ]'; cat out
stdout: |
  status 0
  ran
