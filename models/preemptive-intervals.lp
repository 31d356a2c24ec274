\ Taut: preemptive, model intervals, 3 jobs
\ cut_j: the work that is taken off job j
\ work_j_k: the work of job j that is due in interval k
\ backlog_k: the work that interval k leaves to the next
\ owed_k: what budget k leaves to the next to pay
\ makespan: when the last job ends
\ job 1 is "a"
\ job 2 is "b"
\ job 3 is "c"
\ interval 1 begins at 0
\ interval 2 begins at 2
Minimize
 obj: makespan + 0 cut_1 + 0 work_1_1 + 0 work_1_2 + 0 cut_2 + 0 work_2_1
   + 0 work_2_2 + 0 cut_3
Subject To
\ ends_j: The last interval is long enough for job j.
 ends_1: makespan - work_1_2 >= 2
 ends_2: makespan - work_2_2 >= 2
 ends_3: makespan - work_3_2 >= 2
\ job_j: All of job j is run or cut.
 job_1: cut_1 + work_1_1 + work_1_2 = 7
 job_2: cut_2 + work_2_1 + work_2_2 = 4
 job_3: cut_3 + work_3_2 = 5
\ interval_k: The work in interval k fits the machines.
 interval_1: work_1_1 + work_2_1 - backlog_1 <= 4
 interval_2: - 2 makespan + work_1_2 + work_2_2 + work_3_2 + backlog_1 <= -4
\ budget_k: The cuts keep budget k.
 budget_1: cut_1 + cut_2 - owed_1 <= 1
 budget_2: 2 cut_3 + owed_1 <= 3
Bounds
 makespan >= 2
 0 <= cut_1 <= 7
 0 <= work_1_1 <= 2
 work_1_2 >= 0
 0 <= cut_2 <= 1
 0 <= work_2_1 <= 2
 work_2_2 >= 0
 0 <= cut_3 <= 5
 work_3_2 >= 0
 backlog_1 >= 0
 owed_1 >= 0
End
