why: |-
  With expand_variables: false, a command is typed as written.
files:
  w.yaml: |
    session_name: a
    expand_variables: false
    environment: {PORT: 8080}
    windows:
      - panes: ["echo port=$PORT"]
run: |-
  trap 'tmux -S s kill-server' EXIT; PORT=1 tmuxload -d -S s -f /dev/null w.yaml >/dev/null; panesnap -S s --wait-regex 'port=\d' a | grep -o 'port=[0-9]\+' | tail -1
stdout: |
  port=8080
