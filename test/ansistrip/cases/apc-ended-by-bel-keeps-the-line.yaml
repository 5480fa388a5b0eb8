why: A timestamp in an APC that ends at BEL is removed, and the text after it stays.
files:
  in: "\e_bk;t=1700000001\x07--- Running tests\n\e_bk;t=1700000002\x07error: 3 tests failed\n"
run: ansistrip in
stdout: |
  --- Running tests
  error: 3 tests failed
