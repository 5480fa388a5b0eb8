why: Latin-1, raw C1 and cut characters pass unchanged
files:
  in.log: !bytes "\e[32mcaf\xe9\e[0m \x9b31m \x9d \xff \xe2\x82\n\xc2"
run: ansistrip in.log
stdout: !bytes "caf\xe9 \x9b31m \x9d \xff \xe2\x82\n\xc2"
