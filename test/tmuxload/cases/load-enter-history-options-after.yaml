why: |-
  enter: false only types; suppress_history adds a leading space by default; options_after is set once the typing is done.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: keys
    windows:
      - window_name: w
        window_shell: cat
        options_after: {synchronize-panes: on}
        panes:
          - {shell_command: first, enter: false}
          - {shell_command: latest, enter: false, suppress_history: false}
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml
  for p in 0 1; do poll "T capture-pane -p -t =keys:0.$p | grep -q t"; T capture-pane -p -t =keys:0.$p | grep .; done
  T show -wv -t =keys:0 synchronize-panes
stdout: |
  keys	created
   first
  latest
  on
