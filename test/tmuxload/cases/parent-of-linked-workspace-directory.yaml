why: .. from a workspace directory that is a symbolic link is the real directory's parent.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  dotfiles/tmuxp/demo.yaml: |
    start_directory: ../
    session_name: demo
    windows:
      - window_name: main
        panes: [pwd -P > ~/where]
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  ln -s dotfiles/tmuxp .tmuxp; tmuxload -S ./sock -d demo >/dev/null
  poll '[ -s "$HOME/where" ]'; sed "s,^$(cd; pwd -P),HOME," "$HOME/where"
stdout: |
  HOME/dotfiles
