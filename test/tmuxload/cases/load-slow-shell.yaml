why: |-
  A shell whose start-up swallows typed input still gets its command: wait for the prompt first.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec bash ~/slow.sh'
  slow.sh: |
    while read -r -t 1 _; do :; done
    exec /bin/sh
  ws.yaml: |
    session_name: slow
    windows:
      - window_name: w
        panes: [echo one > a, echo two > b]
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml
  poll '[ -s a -a -s b ]'; cat a b
stdout: |
  slow	created
  one
  two
