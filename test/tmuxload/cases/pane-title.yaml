why: A title is set, frozen and loaded again.
files:
  w.yaml: |
    session_name: a
    windows:
      - panes:
          - title: "logs #1"
            shell: sleep 60
run: |-
  trap 'tmux -S s kill-server' EXIT; tmuxload -d -S s -f /dev/null w.yaml >/dev/null; tmuxload -S s --freeze a >f.yaml; tmuxload -d -S s -s b f.yaml >/dev/null; tmux -S s display -p -t b: '#{pane_title}'
stdout: |
  logs #1
