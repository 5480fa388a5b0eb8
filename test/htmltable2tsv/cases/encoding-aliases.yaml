why: --encoding takes the code-page names that people type.
run: |-
  printf '<table><td>\223\214\213\236' | htmltable2tsv --encoding cp932; printf '<table><td>\351' | htmltable2tsv --encoding latin-1
stdout: |
  東京
  é
