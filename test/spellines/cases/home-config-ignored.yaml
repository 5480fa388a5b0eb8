why: Settings and words in the home directory do not make a laptop differ from CI.
files:
  a.txt: |
    A wrng tpyo.
  ".aspell.conf": |
    ignore 9
  ".aspell.en.pws": |
    personal_ws-1.1 en 1
    wrng
run: HOME=$PWD ASPELL_CONF='ignore 9' spellines -d en_US a.txt
stdout: |
  a.txt:1:3: wrng
  a.txt:1:8: tpyo
status: 1
