why: A relative list is found from the current directory, with the case rules of aspell.
files:
  a.txt: |
    frobnix Frobnix FROBNIX Zorblat zorblat
  words.pws: |
    personal_ws-1.1 en 2
    frobnix
    Zorblat
run: mkdir lists && mv words.pws lists/ && spellines -d en_US -p lists/words.pws a.txt
stdout: |
  a.txt:1:33: zorblat
status: 1
