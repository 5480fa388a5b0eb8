why: Finished lines come out even if the producer is never silent
run: |-
  { for i in $(seq 900); do [ -e seen ] && break; echo "request $i"; sleep 0.02; done
    [ -e seen ] && echo live >verdict || echo late >verdict; } |
    ansistrip --render | { read -r line; touch seen; echo "$line"; cat >/dev/null; }
  cat verdict
stdout: |
  request 1
  live
