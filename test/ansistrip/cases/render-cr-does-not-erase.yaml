why: a shorter frame leaves the old tail; CR CR LF loses nothing
files:
  in.log: "downloading\rdone\r\nkept\r\r\n"
run: ansistrip --render in.log
stdout: |
  doneloading
  kept
