why: An empty line is an empty word, blanks and CR are kept, and the last newline is optional.
run: eval "set -- $(printf 'a b\n\n c\\\r\nlast' | quoteargs)"; printf '[%s]' "$@"
stdout: "[a b][][ c\\\r][last]"
