why: |-
  A PID outside tmux is a negative answer and the others are still printed; a non-number or no server is status 2.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  panepid -S ./sock $$; echo "no server $?"
  T new-session -d -s dev -n w
  pid=$(T display -p -t =dev: '#{pane_pid}')
  panepid -S ./sock $$ "$pid" | cut -f2-4; echo "outside ${PIPESTATUS[0]}"
  panepid -S ./sock 1e3; echo "not a number $?"
stdout: |
  no server 2
  %0	dev:0.0	w
  outside 1
  not a number 2
