Model status
Optimal

# Primal solution values
Feasible
Objective 25.833333333333
# Columns -4
count 8 0
shift -8.666666666667 1
aVeryLongNameForAVariable_12 333333.3333333333 3
one 1 4
