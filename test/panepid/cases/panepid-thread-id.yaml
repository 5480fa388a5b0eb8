why: The id of a thread, as htop shows it, is found in its process's pane.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; O() { tmux -u -S ./outer -f /dev/null "$@"; }; trap 'T kill-server 2>/dev/null; O kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s demo -n main "exec node -e 'setTimeout(()=>{},20000)'"; p=$(T display-message -p -t demo '#{pane_pid}'); poll '[ $(ls /proc/$p/task | wc -l) -gt 1 ]'
  panepid -S ./sock $(ls /proc/$p/task | grep -vx $p | head -1) | cut -f2-4
stdout: |
  %0	demo:0.0	main
