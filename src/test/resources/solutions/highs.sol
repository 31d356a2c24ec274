Model status
Optimal

# Primal solution values
Feasible
Objective 25.833333333333
# Columns 5
count 8
shift -8.666666666667
unused 0
aVeryLongNameForAVariable_12 333333.3333333333
one 1
# Rows 3
need 8
aVeryLongNameForARow_1234 -0.666666666667
third 1000000

# Dual solution values
None

# Basis
HiGHS_basis_file v2
None
