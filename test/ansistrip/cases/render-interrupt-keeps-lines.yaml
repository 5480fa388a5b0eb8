why: Stopping a live --render must not throw away the lines that it has read, though timeout sends its signal twice
run: |-
  mkfifo pipe
  timeout -s INT 600 ansistrip --render <pipe >out &
  { seq 30; printf working; head -c 300000 /dev/zero; kill -ALRM $!; wait $!; } >pipe
  grep -c '^[0-9]' out; grep -c working out
stdout: |
  30
  1
