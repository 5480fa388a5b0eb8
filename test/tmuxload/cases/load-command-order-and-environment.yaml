why: |-
  shell_command_before runs session, window, pane; a pane environment replaces the window one; set variables expand at load.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: env-${WHO}
    environment: {PW_S: session}
    shell_command_before: PW_O=s
    windows:
      - window_name: w
        environment: {PW_W: window}
        shell_command_before: [PW_O=$PW_O-w]
        panes:
          - echo "$PW_O $PW_S [$PW_W] [$PW_P]" '$WHO' > one
          - environment: {PW_P: pane}
            shell_command_before: PW_O=$PW_O-p
            shell_command: echo "$PW_O $PW_S [$PW_W] [$PW_P]" > two
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  WHO=ann tmuxload -S ./sock -d ws.yaml
  poll '[ -s one -a -s two ]'; cat one two
stdout: |
  env-ann	created
  s-w session [window] [] ann
  s-w-p session [] [pane]
