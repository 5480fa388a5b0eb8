why: A server that tmuxload starts has the caller's environment, as one that tmux starts does.
files:
  w.yaml: |
    session_name: a
    windows: [{}]
run: |-
  env app.profile=dev tmuxload -d -S s -f /dev/null w.yaml >/dev/null; tmux -S s show-environment -g app.profile; tmux -S s kill-server
stdout: |
  app.profile=dev
