why: before_script can set a variable in the session that is being loaded.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    before_script: sh prepare.sh
    session_name: demo
    windows:
      - window_name: main
  prepare.sh: |
    tmux -S "$HOME/sock" set-environment -t demo TICKET abc
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml >/dev/null; echo "status $?"
  T show-environment -t =demo: TICKET
stdout: |
  status 0
  TICKET=abc
