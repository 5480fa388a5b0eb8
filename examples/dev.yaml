session_name: dev
windows:
  - window_name: server
    panes:
      - echo listening on port $((8000 + 80)); sleep 600
  - window_name: work
    layout: even-horizontal
    panes:
      - ls
      - blank
