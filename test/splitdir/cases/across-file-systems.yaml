why: contents, mode and time survive a move to another device
run: |-
  t=$(mktemp -d -p /dev/shm); trap 'rm -r $t' EXIT; mkdir d; echo data > d/a; chmod 640 d/a; touch -d @1000000000 d/a; splitdir --into $t d >/dev/null; ls -A d; ls -A $t; cat $t/dir_0001/a; stat -c '%a %Y' $t/dir_0001/a
stdout: |
  dir_0001
  data
  640 1000000000
