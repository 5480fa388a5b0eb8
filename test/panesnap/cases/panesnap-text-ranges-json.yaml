why: |-
  The screen by default, ranges and history on request, blank lines kept only inside the text; JSON has the same content.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  show.sh: |
    printf '1\n2\n3\n4\n\nend'
    exec cat
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  T new-session -d -s dev cat \; resize-window -x 20 -y 4 \; respawn-pane -k 'sh show.sh'
  poll 'T capture-pane -p -t %0 | grep -q end'
  panesnap -S ./sock dev; echo --
  panesnap -S ./sock --start -1 --end 0 dev:0.0; echo --
  panesnap -S ./sock --history --format json %0 | node -e 'const s = JSON.parse(fs.readFileSync(0)); console.log(s.pane_id, s.window_id, s.session_id, s.metadata.pane_width, s.content.join(), s.timestamp.endsWith("Z"))'
stdout: |
  3
  4

  end
  --
  2
  3
  --
  %0 @0 $0 20 1,2,3,4,,end true
