why: A clear or a redrawn block must not hold back every later line while the pipe is silent
run: |-
  : >out
  { seq 20; printf '\033[H\033[2J'; echo 'disk is full'
    for i in $(seq 300); do grep -q 'disk is full' out && break; sleep 0.1; done
    grep -c 'disk is full' out >verdict; } | ansistrip --render --height 24 >>out
  cat verdict
stdout: |
  1
