why: an open OSC costs its line only, and CRLF stays whole
files:
  in.log: "one \e]0;never closed\r\ntwo\r\nthree\x07!\r\n"
run: ansistrip in.log
stdout: "one \r\ntwo\r\nthree!\r\n"
