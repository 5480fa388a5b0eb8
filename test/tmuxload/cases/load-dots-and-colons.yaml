why: -s replaces a session name with a dot, which older tmux refuses; window names may hold dots and colons, and repeat.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: site.com
    windows:
      - window_name: 'v1.2:x'
        panes: [pane, pane]
      - window_name: 'v1.2:x'
        focus: true
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  tmuxload -S ./sock -d -s site ws.yaml
  T list-windows -a -F '#S #W #{window_panes} #{window_active}'
stdout: |
  site	created
  site v1.2:x 2 0
  site v1.2:x 1 1
