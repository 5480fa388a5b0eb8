why: EL 0, 1 and 2; none moves the cursor
files:
  in.log: "downloading\r\e[Kdone\nabcdef\e[3D\e[1K\nabc\e[2Kx\n"
run: ansistrip --render in.log
stdout: |
  done
      ef
     x
