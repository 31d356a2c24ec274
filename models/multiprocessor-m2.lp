\ Taut: multiprocessor, model m2, 3 jobs
\ Jobs that must run alone are left out; their time is the objective's constant.
\ ticks: the tick at which the last job ends
\ x_j_t: 1 if job j starts at tick t
\ one: fixed at 1, to carry the objective's constant
\ job 1 is "a"
\ job 2 is "b"
\ job 3 is "c"
\ A tick is 0.5.
Minimize
 obj: 0.5 ticks + 0 x_1_0 + 0 x_3_0 + 0 x_3_1 + 1.5 one
Subject To
\ once_j: Job j starts once.
 once_1: x_1_0 = 1
 once_3: x_3_0 + x_3_1 = 1
\ ends_j: Job j ends by the last tick.
 ends_1: - ticks + 2 x_1_0 <= 0
 ends_3: - ticks + x_3_0 + 2 x_3_1 <= 0
\ machines_t: The jobs that run in tick t fit the machines.
 machines_0: x_1_0 + x_3_0 <= 2
 machines_1: x_1_0 + x_3_1 <= 2
\ area: The machines need so many ticks for all the work.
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
