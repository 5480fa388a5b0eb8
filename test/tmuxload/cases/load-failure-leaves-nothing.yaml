why: |-
  A failing before_script, a mistyped layout (which ends a 3.3a server if sent) and a missing directory each give status 2, leave other sessions alone and type nothing.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  script.yaml: |
    session_name: a
    before_script: sh -c 'exit 3'
    windows:
      - {window_name: w, panes: [touch ~/ran]}
  layout.yaml: |
    session_name: b
    windows:
      - {window_name: w, layout: sideways, panes: [touch ~/ran, pane]}
  dir.yaml: |
    session_name: c
    windows:
      - {window_name: w, start_directory: ~/gone, panes: [touch ~/ran]}
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  T new-session -d -s keep
  for f in script layout dir; do tmuxload -S ./sock -d $f.yaml; echo "$f $?"; done
  T list-sessions -F '#S'; [ ! -e ran ]
stdout: |
  script 2
  layout 2
  dir 2
  keep
