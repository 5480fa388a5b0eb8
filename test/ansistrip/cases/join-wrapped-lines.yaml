why: -J gives a line that the terminal wrapped as one line, as tmux -J does. A line that only fills the row stays by itself.
files:
  in: "/srv/releases/current/app\r

    0123456789\r

    end\r\n"
run: |-
  ansistrip --render -J --width 10 in
stdout: |
  /srv/releases/current/app
  0123456789
  end
