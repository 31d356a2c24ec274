# Solution for model obj
# Objective value = 2.5833333333333002e+01
count 8
shift -8.6666666666669996e+00
unused -0
aVeryLongNameForAVariable_12 3.3333333333333331e+05
one 1
