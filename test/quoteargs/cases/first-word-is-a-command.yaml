why: A first word that looks like syntax still names a command.
run: |-
  mkdir b; for w in if done time select function coproc repeat A=b A+=b a.b=c a: -x +x; do printf '#!/bin/sh\necho ran\n' > "b/$w"; chmod +x "b/$w"; l=$(quoteargs -- "$w" x); for s in dash bash ksh mksh zsh; do [ "$(PATH=$PWD/b:$PATH $s -c "$l" 2>&1)" = ran ] || echo "$s $w"; done; done; quoteargs env A=b if
stdout: |
  env A=b if
