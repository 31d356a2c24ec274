Columns
    Index Status        Lower        Upper       Primal         Dual  Name
        0     BS            0          100          7.5            0  count
        1     BS         -inf          inf     -8.16667            0  shift
        2     LB            0            1            0            0  unused
        3     BS            0          inf       333333            0  aVeryLongNameForAVariable_12
        4     FX            1            1            1         10.5  one
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0     LB          7.5          inf          7.5            2  need
        1     FX    -0.666667    -0.666667    -0.666667            1  aVeryLongNameForARow_1234
        2     FX        1e+06        1e+06        1e+06           -0  third

Model status: Optimal

Objective value: 24.833333333333
