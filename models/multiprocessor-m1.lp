\ Taut: multiprocessor, model m1, 3 jobs
\ Jobs that must run alone are left out; their time is the objective's constant.
\ makespan: when the last job ends
\ s_j: when job j starts
\ x_i_j_k: 1 if machine k runs job j right after job i, where 0 is the depot
\ y_k: when machine k is done
\ one: fixed at 1, to carry the objective's constant
\ job 1 is "a"
\ job 2 is "b"
\ job 3 is "c"
Minimize
 obj: makespan + 0 s_1 + 0 s_3 + 0 x_1_3_1 + 0 x_1_0_1 + 0 x_3_1_1
   + 0 x_3_0_1 + 0 x_0_1_1 + 0 x_0_3_1 + 0 y_1 + 0 x_1_3_2 + 0 x_1_0_2
   + 0 x_3_1_2 + 0 x_3_0_2 + 0 x_0_1_2 + 0 x_0_3_2 + 0 y_2 + 1.5 one
Subject To
\ first_k: Machine k leaves the depot at most once.
 first_1: x_0_1_1 + x_0_3_1 <= 1
 first_2: x_0_1_2 + x_0_3_2 <= 1
\ last_k: Machine k returns at most once.
 last_1: x_1_0_1 + x_3_0_1 <= 1
 last_2: x_1_0_2 + x_3_0_2 <= 1
\ finish_k: The makespan is no earlier than machine k is done.
 finish_1: - makespan + y_1 <= 0
 finish_2: - makespan + y_2 <= 0
\ flow_j_k: Machine k leaves job j if it comes to it.
 flow_1_1: x_1_3_1 + x_1_0_1 - x_3_1_1 - x_0_1_1 = 0
 flow_3_1: - x_1_3_1 + x_3_1_1 + x_3_0_1 - x_0_3_1 = 0
 flow_1_2: x_1_3_2 + x_1_0_2 - x_3_1_2 - x_0_1_2 = 0
 flow_3_2: - x_1_3_2 + x_3_1_2 + x_3_0_2 - x_0_3_2 = 0
\ order_i_j_k: Job i ends before what follows it on machine k.
 order_1_3_1: s_1 - s_3 + 1.5 x_1_3_1 <= 0.5
 order_1_0_1: s_1 + 1.5 x_1_0_1 - y_1 <= 0.5
 order_3_1_1: - s_1 + s_3 + 1.5 x_3_1_1 <= 1
 order_3_0_1: s_3 + 1.5 x_3_0_1 - y_1 <= 1
 order_1_3_2: s_1 - s_3 + 1.5 x_1_3_2 <= 0.5
 order_1_0_2: s_1 + 1.5 x_1_0_2 - y_2 <= 0.5
 order_3_1_2: - s_1 + s_3 + 1.5 x_3_1_2 <= 1
 order_3_0_2: s_3 + 1.5 x_3_0_2 - y_2 <= 1
\ size_j: Job j is visited by as many machines as its size.
 size_1: x_3_1_1 + x_0_1_1 + x_3_1_2 + x_0_1_2 = 1
 size_3: x_1_3_1 + x_0_3_1 + x_1_3_2 + x_0_3_2 = 1
Bounds
 makespan >= 0
 0 <= s_1 <= 1.5
 0 <= s_3 <= 1.5
 0 <= x_1_3_1 <= 1
 0 <= x_1_0_1 <= 1
 0 <= x_3_1_1 <= 1
 0 <= x_3_0_1 <= 1
 0 <= x_0_1_1 <= 1
 0 <= x_0_3_1 <= 1
 y_1 >= 0
 0 <= x_1_3_2 <= 1
 0 <= x_1_0_2 <= 1
 0 <= x_3_1_2 <= 1
 0 <= x_3_0_2 <= 1
 0 <= x_0_1_2 <= 1
 0 <= x_0_3_2 <= 1
 y_2 >= 0
 one = 1
General
 x_1_3_1
 x_1_0_1
 x_3_1_1
 x_3_0_1
 x_0_1_1
 x_0_3_1
 x_1_3_2
 x_1_0_2
 x_3_1_2
 x_3_0_2
 x_0_1_2
 x_0_3_2
End
