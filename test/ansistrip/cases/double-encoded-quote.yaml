why: a twice-encoded quote holds U+009D
files:
  in.log: "she said â\x80\x9cyesâ\x80\x9d and left\n"
run: ansistrip in.log
stdout: "she said â\x80\x9cyesâ\x80\x9d and left\n"
