\ Taut: project, model time, 3 jobs
\ The model holds the schedules that end by 9; with --plain, a deadline sets that time.
\ start_j: when job j starts
\ mode_j_m: 1 if job j runs in mode m
\ cut_j: by how much job j is shortened
\ late_j: by how much job j ends after its target
\ makespan: when the last job ends
\ x_j_m_t: 1 if job j starts in mode m at step t
\ z_j_t: 1 if job j, which can be shortened, ends at step t
\ load_r_t: what the jobs hold of resource r from step t to the next
\ ROW_orK: 1 if alternative K of that row's rule must hold
\ Times count steps of 1.
\ job 1 is "dig"
\ job 2 is "steel"
\ job 3 is "pour"
\ resource 1 is "crew"
\ rule 1 is end(steel) <= start(dig) or end(dig) + 1 <= end(steel)
\ Loads count the greatest amount that divides a resource's uses.
Minimize
 obj: 5 makespan + 0 start_1 + 4 cut_1 + 0 start_2 + late_2 + 0 start_3
   + mode_3_1 + 3 mode_3_2 + 0 rule_1_or2 + 0 x_1_1_0 + 0 x_1_1_1 + 0 x_1_1_2
   + 0 x_1_1_3 + 0 x_1_1_4 + 0 x_1_1_5 + 0 x_1_1_6 + 0 x_1_1_7 + 0 z_1_0
   + 0 z_1_1 + 0 z_1_2 + 0 z_1_3 + 0 z_1_4 + 0 z_1_5 + 0 z_1_6
   + 0 z_1_7 + 0 z_1_8
Subject To
\ last_j: The makespan is no earlier than the end of job j.
 last_1: - makespan + start_1 - cut_1 <= -2
 last_2: - makespan + start_2 <= -2
 last_3: - makespan + start_3 + 2 mode_3_1 + mode_3_2 <= 0
\ target_j: Job j is late by at least what it ends after its target.
 target_2: - start_2 + late_2 >= 0
\ oneMode_j: Job j runs in one of its modes.
 oneMode_3: mode_3_1 + mode_3_2 = 1
\ link_j_k: Job j keeps its k-th link.
 link_3_1: start_1 - cut_1 - start_3 <= -2
\ rule_k: Rule k holds. Costs count units of 1.
 rule_1_or2: start_1 - cut_1 - start_2 + 7 rule_1_or2 <= 6
 rule_1: - start_1 + start_2 - 9 rule_1_or2 <= -2
\ once_j_m: Job j starts once in the mode that it runs in.
 once_1_1: x_1_1_0 + x_1_1_1 + x_1_1_2 + x_1_1_3 + x_1_1_4 + x_1_1_5
   + x_1_1_6 + x_1_1_7 = 1
 once_2_1: x_2_1_0 + x_2_1_1 + x_2_1_2 + x_2_1_3 + x_2_1_4 + x_2_1_5
   + x_2_1_6 + x_2_1_7 = 1
 once_3_1: - mode_3_1 + x_3_1_1 + x_3_1_2 + x_3_1_3 + x_3_1_4 + x_3_1_5
   + x_3_1_6 + x_3_1_7 + x_3_1_8 = 0
 once_3_2: - mode_3_2 + x_3_2_1 + x_3_2_2 + x_3_2_3 + x_3_2_4 + x_3_2_5
   + x_3_2_6 + x_3_2_7 + x_3_2_8 = 0
\ starts_j: That is when job j starts.
 starts_1: start_1 - x_1_1_1 - 2 x_1_1_2 - 3 x_1_1_3 - 4 x_1_1_4 - 5 x_1_1_5
   - 6 x_1_1_6 - 7 x_1_1_7 = 0
 starts_2: start_2 - x_2_1_1 - 2 x_2_1_2 - 3 x_2_1_3 - 4 x_2_1_4 - 5 x_2_1_5
   - 6 x_2_1_6 - 7 x_2_1_7 = 0
 starts_3: start_3 - x_3_1_1 - 2 x_3_1_2 - 3 x_3_1_3 - 4 x_3_1_4 - 5 x_3_1_5
   - 6 x_3_1_6 - 7 x_3_1_7 - 8 x_3_1_8 - x_3_2_1 - 2 x_3_2_2 - 3 x_3_2_3
   - 4 x_3_2_4 - 5 x_3_2_5 - 6 x_3_2_6 - 7 x_3_2_7 - 8 x_3_2_8 = 0
\ endsOnce_j: Job j ends once.
 endsOnce_1: z_1_0 + z_1_1 + z_1_2 + z_1_3 + z_1_4 + z_1_5
   + z_1_6 + z_1_7 + z_1_8 = 1
\ ends_j: That is when job j ends.
 ends_1: start_1 - cut_1 - z_1_1 - 2 z_1_2 - 3 z_1_3 - 4 z_1_4
   - 5 z_1_5 - 6 z_1_6 - 7 z_1_7 - 8 z_1_8 = -2
\ balance_r_t: The load of resource r changes by what starts and ends at step t.
 balance_1_0: - 2 x_1_1_0 + 2 z_1_0 - 2 x_2_1_0 + load_1_0 = 0
 balance_1_1: - 2 x_1_1_1 + 2 z_1_1 - 2 x_2_1_1 - x_3_1_1 - 3 x_3_2_1 - load_1_0
   + load_1_1 = 0
 balance_1_2: - 2 x_1_1_2 + 2 z_1_2 + 2 x_2_1_0 - 2 x_2_1_2 - x_3_1_2 + 3 x_3_2_1
   - 3 x_3_2_2 - load_1_1 + load_1_2 = 0
 balance_1_3: - 2 x_1_1_3 + 2 z_1_3 + 2 x_2_1_1 - 2 x_2_1_3 + x_3_1_1 - x_3_1_3
   + 3 x_3_2_2 - 3 x_3_2_3 - load_1_2 + load_1_3 = 0
 balance_1_4: - 2 x_1_1_4 + 2 z_1_4 + 2 x_2_1_2 - 2 x_2_1_4 + x_3_1_2 - x_3_1_4
   + 3 x_3_2_3 - 3 x_3_2_4 - load_1_3 + load_1_4 = 0
 balance_1_5: - 2 x_1_1_5 + 2 z_1_5 + 2 x_2_1_3 - 2 x_2_1_5 + x_3_1_3 - x_3_1_5
   + 3 x_3_2_4 - 3 x_3_2_5 - load_1_4 + load_1_5 = 0
 balance_1_6: - 2 x_1_1_6 + 2 z_1_6 + 2 x_2_1_4 - 2 x_2_1_6 + x_3_1_4 - x_3_1_6
   + 3 x_3_2_5 - 3 x_3_2_6 - load_1_5 + load_1_6 = 0
 balance_1_7: - 2 x_1_1_7 + 2 z_1_7 + 2 x_2_1_5 - 2 x_2_1_7 + x_3_1_5 - x_3_1_7
   + 3 x_3_2_6 - 3 x_3_2_7 - load_1_6 + load_1_7 = 0
 balance_1_8: 2 z_1_8 + 2 x_2_1_6 + x_3_1_6 - x_3_1_8 + 3 x_3_2_7 - 3 x_3_2_8
   - load_1_7 + load_1_8 = 0
Bounds
 0 <= makespan <= 9
 0 <= start_1 <= 7
 0 <= cut_1 <= 1
 0 <= start_2 <= 7
 0 <= late_2 <= 7
 1 <= start_3 <= 8
 0 <= mode_3_1 <= 1
 0 <= mode_3_2 <= 1
 0 <= rule_1_or2 <= 1
 0 <= x_1_1_0 <= 1
 0 <= x_1_1_1 <= 1
 0 <= x_1_1_2 <= 1
 0 <= x_1_1_3 <= 1
 0 <= x_1_1_4 <= 1
 0 <= x_1_1_5 <= 1
 0 <= x_1_1_6 <= 1
 0 <= x_1_1_7 <= 1
 0 <= z_1_0 <= 1
 0 <= z_1_1 <= 1
 0 <= z_1_2 <= 1
 0 <= z_1_3 <= 1
 0 <= z_1_4 <= 1
 0 <= z_1_5 <= 1
 0 <= z_1_6 <= 1
 0 <= z_1_7 <= 1
 0 <= z_1_8 <= 1
 0 <= x_2_1_0 <= 1
 0 <= x_2_1_1 <= 1
 0 <= x_2_1_2 <= 1
 0 <= x_2_1_3 <= 1
 0 <= x_2_1_4 <= 1
 0 <= x_2_1_5 <= 1
 0 <= x_2_1_6 <= 1
 0 <= x_2_1_7 <= 1
 0 <= x_3_1_1 <= 1
 0 <= x_3_1_2 <= 1
 0 <= x_3_1_3 <= 1
 0 <= x_3_1_4 <= 1
 0 <= x_3_1_5 <= 1
 0 <= x_3_1_6 <= 1
 0 <= x_3_1_7 <= 1
 0 <= x_3_1_8 <= 1
 0 <= x_3_2_1 <= 1
 0 <= x_3_2_2 <= 1
 0 <= x_3_2_3 <= 1
 0 <= x_3_2_4 <= 1
 0 <= x_3_2_5 <= 1
 0 <= x_3_2_6 <= 1
 0 <= x_3_2_7 <= 1
 0 <= x_3_2_8 <= 1
 0 <= load_1_0 <= 3
 0 <= load_1_1 <= 3
 0 <= load_1_2 <= 3
 0 <= load_1_3 <= 3
 0 <= load_1_4 <= 3
 0 <= load_1_5 <= 3
 0 <= load_1_6 <= 3
 0 <= load_1_7 <= 3
 0 <= load_1_8 <= 3
General
 makespan
 start_1
 cut_1
 start_2
 late_2
 start_3
 mode_3_1
 mode_3_2
 rule_1_or2
 x_1_1_0
 x_1_1_1
 x_1_1_2
 x_1_1_3
 x_1_1_4
 x_1_1_5
 x_1_1_6
 x_1_1_7
 z_1_0
 z_1_1
 z_1_2
 z_1_3
 z_1_4
 z_1_5
 z_1_6
 z_1_7
 z_1_8
 x_2_1_0
 x_2_1_1
 x_2_1_2
 x_2_1_3
 x_2_1_4
 x_2_1_5
 x_2_1_6
 x_2_1_7
 x_3_1_1
 x_3_1_2
 x_3_1_3
 x_3_1_4
 x_3_1_5
 x_3_1_6
 x_3_1_7
 x_3_1_8
 x_3_2_1
 x_3_2_2
 x_3_2_3
 x_3_2_4
 x_3_2_5
 x_3_2_6
 x_3_2_7
 x_3_2_8
End
