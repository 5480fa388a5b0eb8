why: In a key binding, where TMUX is set but TMUX_PANE is not, the current session is the one that tmux names.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s home; O new-session -d -x 120 -y 40 "env -u TMUX -u TMUX_PANE tmux -S '$PWD/sock' attach -t home"; poll '[ -n "$(T list-clients)" ]'
  T bind-key -n F5 run-shell "cd '$PWD'; tmuxload --freeze >saved.yaml 2>err; touch ended"; O send-keys F5
  poll '[ -e ended ]'; head -1 saved.yaml
stdout: |
  session_name: home
