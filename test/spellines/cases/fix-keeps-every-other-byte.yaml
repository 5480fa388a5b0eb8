why: --fix corrects prose in its letter case, and leaves code, line ends and the mode alone.
files:
  a.md: "Recieve it; we recieve `recieve()` too.\r\n"
run: chmod 640 a.md; spellines --typos --fix a.md >/dev/null 2>&1; cat a.md; stat -c %a a.md
stdout: "Receive it; we receive `recieve()` too.\r\n640\n"
