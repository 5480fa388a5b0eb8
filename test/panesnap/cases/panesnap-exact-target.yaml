why: A prefix of a session name or an unknown pane id is an error, never some other pane.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s billing 'echo private; exec cat'
  poll 'T capture-pane -p -t %0 | grep -q private'
  for t in bill %99 billing; do panesnap -S ./sock "$t"; echo "$t $?"; done
stdout: |
  bill 2
  %99 2
  private
  billing 0
