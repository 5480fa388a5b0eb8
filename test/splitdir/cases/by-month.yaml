why: --by month names directories by modification time.
files:
  s/a: ""
  s/b: ""
  s/c: ""
run: export TZ=UTC; touch -d '2024-05-31 23:59' s/a s/b; touch -d '2024-06-01 00:01' s/c; splitdir --by month s
stdout: |
  s/2024-05	2
  s/2024-06	1
