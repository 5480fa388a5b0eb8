why: --typos also reads front matter, code blocks and comments.
files:
  a.md: |
    ---
    title: A seperate page
    ---
    ```sh
    # has occured
    ```
  b.go: |
    // the lenght
    func zq() {}
run: spellines --typos a.md b.go | cut -d" " -f1,2
stdout: |
  a.md:2:10: seperate
  a.md:5:7: occured
  b.go:1:8: lenght
