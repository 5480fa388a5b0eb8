why: code and comments are not text
files:
  in.html: |-
    <table><tr><td><style>.k{color:red}</style>a</td><td>b<script>var s="</td><td>no"</script></td><td>c<!-- <td>no</td> -->d</td><td><template><td>no</td></template>e</td></tr></table>
run: htmltable2tsv in.html
stdout: |
  a	b	cd	e
