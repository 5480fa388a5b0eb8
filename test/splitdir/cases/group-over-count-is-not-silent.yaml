why: A directory gets more files than -n allows only with a word on standard error.
run: |-
  mkdir p; touch p/shot.{0001..0030}.exr; splitdir -n 10 --keep-together p 2>err | awk '$2>10' >over; [ -s err ] || cat over
stdout: ""
