why: A workspace with some 60 short commands loads on a tmux that takes at most 1000 words a call, as 3.7 does.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: demo
    shell_command_before: [cd ., cd .]
    windows:
      - window_name: w0
        layout: tiled
        panes:
          - [echo x >> out]
          - [echo x >> out]
          - [echo x >> out]
      - window_name: w1
        layout: tiled
        panes:
          - [echo x >> out]
          - [echo x >> out]
          - [echo x >> out]
      - window_name: w2
        layout: tiled
        panes:
          - [echo x >> out]
          - [echo x >> out]
          - [echo x >> out]
      - window_name: w3
        layout: tiled
        panes:
          - [echo x >> out]
          - [echo x >> out]
          - [echo x >> out]
      - window_name: w4
        layout: tiled
        panes:
          - [echo x >> out]
          - [echo x >> out]
          - [echo x >> out]
      - window_name: w5
        layout: tiled
        panes:
          - [echo x >> out]
          - [echo x >> out]
          - [echo x >> out]
  shim/tmux: |
    #!/bin/sh
    # tmux 3.7 refuses a command line of more than 1000 words.
    [ $# -gt 1003 ] && { echo "command too long" >&2; exit 1; }
    PATH=${PATH#*:} exec tmux "$@"
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  chmod +x shim/tmux; PATH=$PWD/shim:$PATH
  tmuxload -S ./sock -d ws.yaml >/dev/null; echo "status $?"
  poll '[ $(wc -l < out) = 18 ]'; wc -l < out
stdout: |
  status 0
  18
