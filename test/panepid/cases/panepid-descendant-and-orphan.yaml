why: |-
  A grandchild is traced through its parents, and a process whose parent has gone through its terminal; PIDs may come on standard input.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  job.sh: |
    sh -c 'sleep 301 & echo $! > deep; wait' &
    (sleep 302 & echo $! > orphan)
    touch ready
    wait
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s dev -n idle
  T new-window -t =dev: -n 'my jobs'
  T split-window -t =dev:1 'exec sh job.sh'
  poll '[ -e ready ] && grep -qa 301 /proc/$(cat deep)/cmdline && [ "$(cat /proc/$(cat deep)/comm /proc/$(cat orphan)/comm | uniq)" = sleep ]'
  cat deep orphan | panepid -S ./sock > out; echo "status $?"
  cut -f1 out | cmp - <(cat deep orphan) && cut -f2- out
stdout: |
  status 0
  %2	dev:1.1	my jobs	sleep 301
  %2	dev:1.1	my jobs	sleep 302
