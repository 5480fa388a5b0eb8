why: commas and quotes are quoted (either line ending passes)
files:
  in.html: <table><tr><td>a,b</td><td>say "hi"</td><td>007</td></tr></table>
run: set -o pipefail; htmltable2tsv -f csv in.html | tr -d '\r'
stdout: |
  "a,b","say ""hi""",007
