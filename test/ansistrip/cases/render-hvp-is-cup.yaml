why: HVP moves the cursor as CUP does.
files:
  in: "job a: waiting\r\njob b: waiting\r\n\e[1;8fdone\e[K\e[3;1f"
run: ansistrip -r in
stdout: |
  job a: done
  job b: waiting
