why: Plain words stay bare, others get single quotes, and a single quote is written outside them.
run: quoteargs ls -l --color=auto u@h:/a,b 007 1e3 '' 'a b' "it's" "'a'" '%s\n' '~' é
stdout: |
  ls -l --color=auto u@h:/a,b 007 1e3 '' 'a b' 'it'\''s' \''a'\' '%s\n' '~' 'é'
