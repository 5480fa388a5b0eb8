why: With no width, the space and CR that readline sends at the right edge must not destroy the typed command
files:
  in:
    "\e[?2004hdev@box:~/projects/inventory/services/api$ rsync -av --delete build/output/ back \rup:/srv/releases/current/\r

    \e[?2004l\rsent 120 bytes\r\n"
run: |-
  ansistrip --render in | tr -d ' \n'
stdout: dev@box:~/projects/inventory/services/api$rsync-av--deletebuild/output/backup:/srv/releases/current/sent120bytes
