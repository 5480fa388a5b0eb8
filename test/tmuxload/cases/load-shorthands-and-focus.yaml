why: Every way to write a pane makes one pane; focus picks the window and pane, else the last pane is active.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: demo
    windows:
      - window_name: blanks
        layout: tiled
        panes:
          -
          - pane
          - blank
          - shell_command:
      - window_name: forms
        focus: true
        layout: even-horizontal
        panes:
          - echo string > a
          - shell_command: echo key > b
            focus: 'true'
          - [echo list > c]
          - shell_command:
              - cmd: echo cmd > d
      - window_name: bare
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml
  T list-windows -t =demo: -F '#I #W panes=#{window_panes} active=#{window_active} pane=#P'
  poll '[ -s a -a -s b -a -s c -a -s d ]'; cat a b c d
stdout: |
  demo	created
  0 blanks panes=4 active=0 pane=3
  1 forms panes=4 active=1 pane=1
  2 bare panes=1 active=0 pane=0
  string
  key
  list
  cmd
