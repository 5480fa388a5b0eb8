why: Unquoted numbers are kept as written; true and on both switch an option on.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: 2024
    environment: {PW_PORT: 8080, PW_VER: 1.10}
    options: {mouse: true}
    windows:
      - window_name: 007
        options: {remain-on-exit: on}
        panes:
          - echo $PW_PORT $PW_VER > out
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml
  T list-windows -a -F '#S #W'; T show -v -t =2024: mouse; T show -wv -t =2024: remain-on-exit
  poll '[ -s out ]'; cat out
stdout: |
  2024	created
  2024 007
  on
  on
  8080 1.10
