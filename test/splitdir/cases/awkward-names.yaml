why: spaces, dashes, newlines and invalid UTF-8 move like any name
run: |-
  mkdir d; (cd d; touch -- 'a b' -rf $'n\nl' $'x\xff' '*'); splitdir -n 5 d; cd d/dir_0001; test -e 'a b' -a -e ./-rf -a -e $'n\nl' -a -e $'x\xff' -a -e '*'
stdout: |
  d/dir_0001	5
