session_name: saved
options:
  mouse: "on"
windows:
  - window_name: "007"
    window_index: 0
    layout: 8205,80x24,0,0{40x24,0,0,0,39x24,41,0,1}
    options:
      automatic-rename: "off"
    panes:
      - start_directory: /
        shell_command: []
      - start_directory: /usr
        shell_command:
          - sleep 600
        focus: true
  - window_name: logs
    window_index: 3
    layout: b25f,80x24,0,0,2
    options:
      automatic-rename: "off"
    options_after:
      synchronize-panes: "on"
    focus: true
    panes:
      - start_directory: /
        shell_command: []
        focus: true
