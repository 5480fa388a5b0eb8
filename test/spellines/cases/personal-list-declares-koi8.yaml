why: A personal list is read in the encoding that its header names.
files:
  a.txt: |
    гитхаб ашибка
  w.pws: !bytes "personal_ws-1.1 ru 1 koi8-r\n\xc7\xc9\xd4\xc8\xc1\xc2\n"
run: spellines -d ru -p w.pws a.txt
stdout: |
  a.txt:1:8: ашибка
status: 1
