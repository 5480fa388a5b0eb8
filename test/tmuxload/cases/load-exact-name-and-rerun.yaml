why: A running api-worker is not api; loading api twice builds it once.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: api
    windows:
      - window_name: w
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  T new-session -d -s api-worker -n other
  tmuxload -S ./sock -d ws.yaml
  tmuxload -S ./sock -d ws.yaml
  T list-windows -a -F '#S #W'
stdout: |
  api	created
  api	exists
  api w
  api-worker other
