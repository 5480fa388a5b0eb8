why: One argument that holds several PIDs, a line each, is read as standard input would be.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s demo; T split-window -t demo
  panepid -S ./sock "$(T list-panes -t demo -F '#{pane_pid}')" | cut -f2
stdout: |
  %0
  %1
