why: A walk must check source files of a kind that it has no reader for, or say that it passed them by.
files:
  README.md: |
    It is a solver.
  solve.f90: |
    ! This is the routine that works out the lenght of the step.
    program solve
    end program
run: |-
  spellines --typos . 2>&1 | grep -qiE 'lenght|f90|skip|unknown|not checked' && echo told
stdout: |
  told
