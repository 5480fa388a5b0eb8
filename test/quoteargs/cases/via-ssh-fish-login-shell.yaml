why: A line for ssh keeps its backslashes when the login shell turns out to be fish.
run: fish -c "$(quoteargs --via ssh printf '<%s>' '\\server\share')"
stdout: <\\server\share>
