why: A command or value that ends in ; or \;, or spells a key name, reaches the pane unchanged.
files:
  ".tmux.conf": |
    set -g default-shell /bin/sh
    set -g default-command 'exec /bin/sh'
  ws.yaml: |
    session_name: semi
    environment: {PW_V: 'a;'}
    windows:
      - window_name: w
        panes:
          - shell_command:
              - find ws.yaml > out -exec echo found {} \;
              - echo "$PW_V" >> out; touch done;
          - {shell: cat > typed, shell_command: up, suppress_history: false}
run: |-
  unset TMUX TMUX_PANE; T() { tmux -u -S ./sock "$@"; }; trap 'T kill-server 2>/dev/null' EXIT
  poll() { for _ in $(seq 200); do eval "$1" 2>/dev/null && return; sleep 0.05; done; echo "gave up: $1"; exit 99; }
  tmuxload -S ./sock -d ws.yaml
  poll '[ -e done -a -s typed ]'; cat out typed
stdout: |
  semi	created
  found ws.yaml
  a;
  up
