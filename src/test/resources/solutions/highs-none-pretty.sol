Columns
    Index Status        Lower        Upper       Primal         Dual  Type        Name
        0                   0          100                            Integer     count
        1                -inf          inf                            Continuous  shift
        2                   0            1                            Integer     unused
        3                   0          inf                            Continuous  aVeryLongNameForAVariable_12
        4                   1            1                            Continuous  one
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0                 700          inf                            need
        1           -0.666667    -0.666667                            aVeryLongNameForARow_1234
        2               1e+06        1e+06                            third

Model status: Infeasible

Objective value: inf
