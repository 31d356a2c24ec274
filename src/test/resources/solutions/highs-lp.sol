Model status
Optimal

# Primal solution values
Feasible
Objective 24.833333333333
# Columns 5
count 7.5
shift -8.166666666667
unused 0
aVeryLongNameForAVariable_12 333333.3333333333
one 1
# Rows 3
need 7.5
aVeryLongNameForARow_1234 -0.666666666667
third 1000000

# Dual solution values
Feasible
# Columns 5
count 0
shift 0
unused 0
aVeryLongNameForAVariable_12 0
one 10.5
# Rows 3
need 2
aVeryLongNameForARow_1234 1
third 0

# Basis
HiGHS_basis_file v2
Valid
# Columns 5
count 1
shift 1
unused 0
aVeryLongNameForAVariable_12 1
one 0
# Rows 3
need 0
aVeryLongNameForARow_1234 2
third 0
