Columns
    Index Status        Lower        Upper       Primal         Dual  Type        Name
        0                   0          100            8               Integer     count
        1                -inf          inf     -8.66667               Continuous  shift
        2                   0            1            0               Integer     unused
        3                   0          inf       333333               Continuous  aVeryLongNameForAVariable_12
        4                   1            1            1               Continuous  one
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0                 7.5          inf            8               need
        1           -0.666667    -0.666667    -0.666667               aVeryLongNameForARow_1234
        2               1e+06        1e+06        1e+06               third

Model status: Optimal

Objective value: 25.833333333333
