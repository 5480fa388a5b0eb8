why: |-
  --wait sees text that wraps and arrives later; an anchored pattern ignores the echo of a typed command and times out with status 1.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  late.sh: |
    until [ -e go ]; do sleep 0.05; done
    echo 'server is listening (a+b)'
    exec cat
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s dev -x 12 -y 8 'sh late.sh'
  panesnap -S ./sock --wait 'listening (a+b)' --join dev & job=$!
  touch go; wait $job; echo "found $?"
  T send-keys -t %0 -l 'echo DONE'
  poll 'T capture-pane -p -t %0 | grep -q DONE'
  panesnap -S ./sock --wait-regex '^DONE$' --timeout 0.3 dev
stdout: |
  server is listening (a+b)
  found 0
status: 1
