why: a bug's stack names the functions as the source does
files:
  fault.cjs: |
    Buffer.prototype.indexOf = Buffer.prototype.includes = () => { throw new TypeError("planted"); };
run: |-
  echo '<table><td>a' | PIPEWRENCH_DEBUG=1 NODE_OPTIONS='-r ./fault.cjs' htmltable2tsv 2>&1 | grep -c 'at PageDecoder\.push '
stdout: |
  1
