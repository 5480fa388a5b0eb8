why: a chunked APC image
files:
  in.log: "a\e_Ga=T,f=100,m=1;QUJDREVG\e\\\e_Gm=0;R0hJ\e\\b\n"
run: ansistrip in.log
stdout: |
  ab
