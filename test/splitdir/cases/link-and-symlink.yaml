why: --link makes hard links, and --symlink links that lead to the file.
files:
  s/a: |
    body
run: |-
  splitdir --link --into o s >/dev/null; splitdir --symlink --into p/q s >/dev/null; stat -c %h s/a; [ -L p/q/dir_0001/a ] && cat p/q/dir_0001/a
stdout: |
  2
  body
