\ Taut: unrelated, model places, 3 jobs
\ y_i_n: 1 if machine i runs n jobs
\ x_i_n_r_j: 1 if job j is in position r of the n on machine i
\ job 1 is "a"
\ job 2 is "b"
\ job 3 is "c"
\ A seat's cost is for the best resource in that place.
Minimize
 obj: 0 y_1_0 + 0 y_1_1 + 0 x_1_1_1_1 + 0 x_1_1_1_2 + 0 x_1_1_1_3 + 0 y_1_2
   + 0 x_1_2_1_1 + 0 x_1_2_1_2 + 0 x_1_2_1_3 + 4.5 x_1_2_2_1 + 0 y_2_0 + 0 y_2_1
   + 0 x_2_1_1_1 + 0 x_2_1_1_2 + 0 x_2_1_1_3 + 0 y_2_2 + 0 x_2_2_1_1 + 0 x_2_2_1_2
   + 0 x_2_2_1_3 + 4.5 x_2_2_2_2
Subject To
\ place_i_n_r: Position r holds one job if machine i runs n, and otherwise none.
 place_1_1_1: - y_1_1 + x_1_1_1_1 + x_1_1_1_2 + x_1_1_1_3 = 0
 place_1_2_1: - y_1_2 + x_1_2_1_1 + x_1_2_1_2 + x_1_2_1_3 = 0
 place_1_2_2: - y_1_2 + x_1_2_2_1 = 0
 place_2_1_1: - y_2_1 + x_2_1_1_1 + x_2_1_1_2 + x_2_1_1_3 = 0
 place_2_2_1: - y_2_2 + x_2_2_1_1 + x_2_2_1_2 + x_2_2_1_3 = 0
 place_2_2_2: - y_2_2 + x_2_2_2_2 = 0
\ count_i: Machine i runs one number of jobs.
 count_1: y_1_0 + y_1_1 + y_1_2 = 1
 count_2: y_2_0 + y_2_1 + y_2_2 = 1
\ job_j: Job j has one place.
 job_1: x_1_1_1_1 + x_1_2_1_1 + x_1_2_2_1 + x_2_1_1_1 + x_2_2_1_1 = 1
 job_2: x_1_1_1_2 + x_1_2_1_2 + x_2_1_1_2 + x_2_2_1_2 + x_2_2_2_2 = 1
 job_3: x_1_1_1_3 + x_1_2_1_3 + x_2_1_1_3 + x_2_2_1_3 = 1
\ total: The numbers add up to all jobs.
 total: y_1_1 + 2 y_1_2 + y_2_1 + 2 y_2_2 = 3
Bounds
 0 <= y_1_0 <= 1
 0 <= y_1_1 <= 1
 0 <= x_1_1_1_1 <= 1
 0 <= x_1_1_1_2 <= 1
 0 <= x_1_1_1_3 <= 1
 0 <= y_1_2 <= 1
 0 <= x_1_2_1_1 <= 1
 0 <= x_1_2_1_2 <= 1
 0 <= x_1_2_1_3 <= 1
 0 <= x_1_2_2_1 <= 1
 0 <= y_2_0 <= 1
 0 <= y_2_1 <= 1
 0 <= x_2_1_1_1 <= 1
 0 <= x_2_1_1_2 <= 1
 0 <= x_2_1_1_3 <= 1
 0 <= y_2_2 <= 1
 0 <= x_2_2_1_1 <= 1
 0 <= x_2_2_1_2 <= 1
 0 <= x_2_2_1_3 <= 1
 0 <= x_2_2_2_2 <= 1
General
 y_1_0
 y_1_1
 y_1_2
 y_2_0
 y_2_1
 y_2_2
End
