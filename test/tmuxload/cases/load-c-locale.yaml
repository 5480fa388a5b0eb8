why: Under LC_ALL=C, names outside ASCII survive and the session is found again.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: café
    windows:
      - window_name: 日本
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  export LC_ALL=C
  tmuxload -S ./sock -d ws.yaml
  tmuxload -S ./sock -d ws.yaml
  T list-windows -a -F '#S #W'
stdout: |
  café	created
  café	exists
  café 日本
