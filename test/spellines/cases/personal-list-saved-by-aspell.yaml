why: A list that aspell saved, with no encoding in its header, is in the encoding of its language.
files:
  a.txt: |
    żabkowość błond
  w.pws: !bytes "personal_ws-1.1 pl 1 \n\xbfabkowo\xb6\xe6\n"
run: spellines -d pl -p w.pws a.txt
stdout: |
  a.txt:1:11: błond
status: 1
