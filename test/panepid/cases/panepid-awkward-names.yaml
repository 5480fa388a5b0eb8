why: |-
  Separators in a window name, a newline in a pane directory and the C locale neither break the listing nor add fields.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  mkdir $'two\nlines'
  T new-session -d -s café -n $'a|b␞c\td' -c "$PWD/"$'two\nlines'
  pid=$(T display -p -t %0 '#{pane_pid}')
  LC_ALL=C panepid -S ./sock "$pid" | cut -f2-4
stdout: |
  %0	café:0.0	a|b␞c\td
