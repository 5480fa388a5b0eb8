why: |-
  Separators in a window name, a tab in an argument, a newline in a pane directory and the C locale neither break the listing nor add fields.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  mkdir $'two\nlines'
  T new-session -d -s café -n 'a|b␞c' -c "$PWD/"$'two\nlines' sh -c 'echo up; read x' $'c\td'
  panesnap -S ./sock --timeout 0 --wait up %0 >/dev/null
  pid=$(T display -p -t %0 '#{pane_pid}')
  LC_ALL=C panepid -S ./sock "$pid" | cut -f2-
stdout: |
  %0	café:0.0	a|b␞c	sh -c echo up; read x c\td
