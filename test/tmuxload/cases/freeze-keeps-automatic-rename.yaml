why: A window that tmux names by itself still does so after a freeze and a load.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s demo; tmuxload -S ./sock --freeze demo >saved.yaml; tmuxload -S ./sock -d -s copy saved.yaml >/dev/null
  T list-windows -a -F '#S #{automatic-rename}'
stdout: |
  copy 1
  demo 1
