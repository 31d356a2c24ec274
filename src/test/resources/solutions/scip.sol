solution status: optimal solution found
objective value:                      25.833333333333
count                                               8 	(obj:3)
one                                                 1 	(obj:10.5)
aVeryLongNameForAVariable_12         333333.333333333 	(obj:0)
shift                                 -8.666666666667 	(obj:1)
