why: --each prints a word before the input ends.
run: |-
  mkfifo in out; quoteargs --each < in > out & exec 3> in 4< out; echo 'a b' >&3; read -r -t 10 l <&4; echo "$l"; echo c >&3; exec 3>&-; cat <&4; wait $!
stdout: |
  'a b'
  c
