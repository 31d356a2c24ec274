\ Taut: multiprocessor, model m2, 3 jobs
\ Jobs that must run alone are left out; their time is the objective's constant.
Minimize
 obj: 0.5 ticks + 0 x_1_0 + 0 x_3_0 + 0 x_3_1 + 1.5 one
Subject To
 once_1: x_1_0 = 1
 ends_1: - ticks + 2 x_1_0 <= 0
 once_3: x_3_0 + x_3_1 = 1
 ends_3: - ticks + x_3_0 + 2 x_3_1 <= 0
 machines_0: x_1_0 + x_3_0 <= 2
 machines_1: x_1_0 + x_3_1 <= 2
 area: ticks >= 2
Bounds
 0 <= ticks <= 2
 0 <= x_1_0 <= 1
 0 <= x_3_0 <= 1
 0 <= x_3_1 <= 1
 one = 1
General
 ticks
 x_1_0
 x_3_0
 x_3_1
End
