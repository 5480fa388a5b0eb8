why: A relative link still leads to its file after the split, or the user is told.
files:
  blobs/x: |
    x
run: mkdir p; ln -s ../blobs/x p/x; splitdir p 2>err >/dev/null; [ -s err ] || find p -xtype l
stdout: ""
