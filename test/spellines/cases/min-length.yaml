why: --min-length skips shorter words.
run: echo 'an qq zxc wrng' | spellines --min-length 4
stdout: |
  -:1:11: wrng
status: 1
