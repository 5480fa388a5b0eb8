why: both ways of saving the cursor; forward moves fill with spaces
files:
  in.log: "step \e710%\e899%\nsize \e[s1 kB\e[u2 MB\e[3Cok\n"
run: ansistrip --render in.log
stdout: |
  step 99%
  size 2 MB   ok
