\ Taut: project, model overlaps, 3 jobs
\ The model holds the schedules that end by 9; with --plain, a deadline sets that time.
\ start_j: when job j starts
\ mode_j_m: 1 if job j runs in mode m
\ cut_j: by how much job j is shortened
\ late_j: by how much job j ends after its target
\ makespan: when the last job ends
\ covers_i_j: 1 if job i may be running when job j starts
\ takes_r_i_j: what job i, which has modes, then holds of resource r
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
   + mode_3_1 + 3 mode_3_2 + 0 rule_1_or2 + 0 covers_1_1 + 0 covers_2_1 + 0 cover_2_1_or2
   + 0 covers_3_1 + 0 cover_3_1_or2 + 0 takes_1_3_1 + 0 covers_1_2 + 0 cover_1_2_or2 + 0 covers_2_2
   + 0 covers_3_2 + 0 cover_3_2_or2 + 0 takes_1_3_2 + 0 covers_1_3 + 0 cover_1_3_or2 + 0 covers_2_3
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
\ cover_i_j: When job j starts, job i has ended, is still to start, or is counted.
 cover_1_1: - cut_1 - 2 covers_1_1 <= -2
 cover_2_1_or2: start_1 - start_2 + 8 cover_2_1_or2 <= 7
 cover_2_1: - start_1 + start_2 - 9 covers_2_1 - 9 cover_2_1_or2 <= -2
 cover_3_1_or2: start_1 - start_3 + 7 cover_3_1_or2 <= 6
 cover_3_1: - start_1 + start_3 + 2 mode_3_1 + mode_3_2 - 9 covers_3_1 - 9 cover_3_1_or2 <= 0
 cover_1_2_or2: - start_1 + start_2 + 8 cover_1_2_or2 <= 7
 cover_1_2: start_1 - cut_1 - start_2 - 8 covers_1_2 - 8 cover_1_2_or2 <= -2
 cover_2_2: - 2 covers_2_2 <= -2
 cover_3_2_or2: start_2 - start_3 + 7 cover_3_2_or2 <= 6
 cover_3_2: - start_2 + start_3 + 2 mode_3_1 + mode_3_2 - 9 covers_3_2 - 9 cover_3_2_or2 <= 0
 cover_1_3_or2: - start_1 + start_3 + 9 cover_1_3_or2 <= 8
 cover_1_3: start_1 - cut_1 - start_3 - 7 covers_1_3 - 7 cover_1_3_or2 <= -2
 cover_2_3_or2: - start_2 + start_3 + 9 cover_2_3_or2 <= 8
 cover_2_3: start_2 - start_3 - 8 covers_2_3 - 8 cover_2_3_or2 <= -2
 cover_3_3: 2 mode_3_1 + mode_3_2 - 3 covers_3_3 <= 0
\ take_r_i_j: A job that is counted holds what its mode uses.
 take_1_3_1: mode_3_1 + 3 mode_3_2 + 3 covers_3_1 - takes_1_3_1 <= 3
 take_1_3_2: mode_3_1 + 3 mode_3_2 + 3 covers_3_2 - takes_1_3_2 <= 3
 take_1_3_3: mode_3_1 + 3 mode_3_2 + 3 covers_3_3 - takes_1_3_3 <= 3
\ load_r_j: The jobs that run when job j starts keep the capacity of resource r.
 load_1_1: 2 covers_1_1 + 2 covers_2_1 + takes_1_3_1 <= 3
 load_1_2: 2 covers_1_2 + 2 covers_2_2 + takes_1_3_2 <= 3
 load_1_3: 2 covers_1_3 + 2 covers_2_3 + takes_1_3_3 <= 3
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
 0 <= covers_1_1 <= 1
 0 <= covers_2_1 <= 1
 0 <= cover_2_1_or2 <= 1
 0 <= covers_3_1 <= 1
 0 <= cover_3_1_or2 <= 1
 takes_1_3_1 >= 0
 0 <= covers_1_2 <= 1
 0 <= cover_1_2_or2 <= 1
 0 <= covers_2_2 <= 1
 0 <= covers_3_2 <= 1
 0 <= cover_3_2_or2 <= 1
 takes_1_3_2 >= 0
 0 <= covers_1_3 <= 1
 0 <= cover_1_3_or2 <= 1
 0 <= covers_2_3 <= 1
 0 <= cover_2_3_or2 <= 1
 0 <= covers_3_3 <= 1
 takes_1_3_3 >= 0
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
 covers_1_1
 covers_2_1
 cover_2_1_or2
 covers_3_1
 cover_3_1_or2
 covers_1_2
 cover_1_2_or2
 covers_2_2
 covers_3_2
 cover_3_2_or2
 covers_1_3
 cover_1_3_or2
 covers_2_3
 cover_2_3_or2
 covers_3_3
End
