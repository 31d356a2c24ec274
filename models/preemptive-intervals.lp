\ Taut: preemptive, model intervals, 3 jobs
Minimize
 obj: makespan + 0 cut_1 + 0 work_1_1 + 0 work_1_2 + 0 cut_2 + 0 work_2_1
   + 0 work_2_2 + 0 cut_3 + 0 work_3_2 + 0 backlog_1 + 0 owed_1
Subject To
 ends_1: makespan - work_1_2 >= 2
 job_1: cut_1 + work_1_1 + work_1_2 = 7
 ends_2: makespan - work_2_2 >= 2
 job_2: cut_2 + work_2_1 + work_2_2 = 4
 ends_3: makespan - work_3_2 >= 2
 job_3: cut_3 + work_3_2 = 5
 interval_1: work_1_1 + work_2_1 - backlog_1 <= 4
 interval_2: - 2 makespan + work_1_2 + work_2_2 + work_3_2 + backlog_1 <= -4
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
