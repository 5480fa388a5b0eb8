why: A page in an undeclared legacy encoding is either read right or gets a notice that names --encoding
files:
  p.html: !bytes "\
    <table><tr><th>\xc3\xee\xf0\xee\xe4<th>\xcd\xe0\xf1\xe5\xeb\xe5\xed\xe8\
    \xe5<tr><td>\xcc\xee\xf1\xea\xe2\xe0, \xf1\xf2\xee\xeb\xe8\xf6\xe0 \xd0\xee\xf1\xf1\xe8\xe8<\
    td>\xd2\xf0\xe8\xed\xe0\xe4\xf6\xe0\xf2\xfc \xec\xe8\xeb\xeb\xe8\xee\xed\xee\xe2 \xe6\xe8\xf2\xe5\xeb\xe5\xe9<\
    /table>"
  want: |
    Город	Население
    Москва, столица России	Тринадцать миллионов жителей
run: |-
  htmltable2tsv p.html >got 2>err; if cmp -s got want || grep -q -e --encoding err; then echo right; else cat got; fi
stdout: |
  right
