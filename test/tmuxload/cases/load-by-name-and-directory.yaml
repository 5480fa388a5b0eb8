why: |-
  A bare name is looked up in the workspace directory, a directory means its .tmuxp file, JSON works, and so does -L.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ".config/tmuxp/blog.yml": |
    session_name: from-xdg
    windows:
      - window_name: w
  ".tmuxp/blog.yaml": |
    session_name: from-legacy
    windows:
      - window_name: w
  proj/.tmuxp.json: |
    {"session_name": "from-dir", "windows": [{"window_name": "w", "panes": [null, null]}]}
run: |-
  unset TMUX TMUX_PANE XDG_CONFIG_HOME TMUXP_CONFIGDIR; export TMUX_TMPDIR=$PWD; T() { tmux -u -L pw "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  tmuxload -L pw -d blog ./proj
  T list-windows -a -F '#S #{window_panes}'
  tmuxload -L pw -d nosuch
stdout: |
  from-xdg	created
  from-dir	created
  from-dir 2
  from-xdg 1
status: 2
