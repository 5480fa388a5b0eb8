why: A quoted "true" or "false" for an @user option is set as written.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    options: {"@icons": "true"}
    global_options: {"@clock": "false"}
    session_name: demo
    windows:
      - window_name: main
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml >/dev/null; echo "status $?"
  T show-options -v -t =demo: @icons; T show-options -gv @clock
stdout: |
  status 0
  true
  false
