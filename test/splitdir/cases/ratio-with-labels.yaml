why: A shuffled ratio split keeps each image with its label, and the same seed gives the same sets.
run: |-
  mkdir -p s/images s/labels; for i in $(seq 20); do touch s/images/$i.jpg s/labels/$i.txt; done; for o in a b c; do splitdir -r --link --keep-together --sort shuffle --seed $([ $o = c ] && echo 2 || echo 1) --ratio train=80,val=10,test=10 --into $o s >$o.out; done; cat a.out; diff -r a b && echo same; diff -rq a c >/dev/null || echo differs; diff <(ls a/val/images | cut -d. -f1) <(ls a/val/labels | cut -d. -f1) && echo paired
stdout: |
  a/train	32
  a/val	4
  a/test	4
  same
  differs
  paired
