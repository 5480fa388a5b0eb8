why: VPA moves to a row, so text on different rows is not merged.
files:
  in: "Name\e[2d\rSize\e[3d\rOwner\r\n"
run: ansistrip -r in
stdout: |
  Name
  Size
  Owner
