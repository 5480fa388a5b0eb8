why: A shell at its prompt is a blank pane, though its start-up file left a helper running.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
    set -g default-shell /bin/bash
    set -g default-command ''
  ".bash_profile": |
    unset HISTFILE
    (sleep 20 >/dev/null 2>&1 &)
    PS1="ready> "
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s demo; poll 'T capture-pane -p -t demo | grep -q ready'
  tmuxload -S ./sock --freeze --json demo | node -p 'JSON.stringify(JSON.parse(require("fs").readFileSync(0)).windows[0].panes[0].shell_command)'
stdout: |
  []
