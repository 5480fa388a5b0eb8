why: |-
  Run in a popup, tmuxload switches the client to the session, and does not attach a second client inside the popup.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: demo
    windows:
      - window_name: main
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s home; O new-session -d -x 120 -y 40 "env -u TMUX -u TMUX_PANE tmux -S '$PWD/sock' attach -t home"; poll '[ -n "$(T list-clients)" ]'
  T display-popup -c "$(T list-clients -F '#{client_name}')" -d "$PWD" -E "tmuxload -S '$PWD/sock' ws.yaml" &
  poll 'T list-clients -F "#S" | grep -qx demo'; T list-clients -F "#S"
stdout: |
  demo
