why: Lines become elements; no lines empty the array.
run: "\
  eval \"$(printf 'vm one\\n*\\n' | quoteargs --array a)\"; printf '[%s]' \"${a[@]}\"; eval \"$(quoteargs --a\
  rray a < /dev/null)\"; echo \" ${#a[@]}\"; ksh -c \"$(quoteargs -s ksh --array a --)\"'; echo ${#a[@]}' "
stdout: |
  [vm one][*] 0
  0
