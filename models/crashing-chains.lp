\ Taut: crashing, model chains, 4 jobs
Minimize
 obj: 0 start_1 - 3 duration_1 + 0 start_2 - 2 duration_2 + 0 start_3 - 0.5 duration_3
   + 0 start_4 - 5 duration_4 + 40.5 one + 0 first_1 + 0 next_2_1 + 0 next_3_1
   + 0 next_1_2 + 0 first_2 + 0 next_3_2 + 0 next_1_3 + 0 next_2_3 + 0 first_3
   + 0 next_1_4 + 0 next_2_4 + 0 next_3_4 + 0 first_4 + 0 opened_1 + 0 offered_1
   + 0 opened_2 + 0 offered_2 + 0 opened_3 + 0 offered_3
Subject To
 deadline_1: start_1 + duration_1 <= 5
 deadline_2: start_2 + duration_2 <= 5
 deadline_3: start_3 + duration_3 <= 5
 deadline_4: start_4 + duration_4 <= 8
 link_1_4: start_1 + duration_1 - start_4 <= 0
 link_2_4: start_2 + duration_2 - start_4 <= 0
 link_3_4: start_3 + duration_3 - start_4 <= 0
 wait_2_1: - start_1 + start_2 + duration_2 + 5 next_2_1 <= 5
 wait_3_1: - start_1 + start_3 + duration_3 + 5 next_3_1 <= 5
 placed_1: first_1 + next_2_1 + next_3_1 = 1
 wait_1_2: start_1 + duration_1 - start_2 + 5 next_1_2 <= 5
 wait_3_2: - start_2 + start_3 + duration_3 + 5 next_3_2 <= 5
 placed_2: next_1_2 + first_2 + next_3_2 = 1
 wait_1_3: start_1 + duration_1 - start_3 + 5 next_1_3 <= 5
 wait_2_3: start_2 + duration_2 - start_3 + 5 next_2_3 <= 5
 placed_3: next_1_3 + next_2_3 + first_3 = 1
 wait_1_4: start_1 + duration_1 - start_4 + 2 next_1_4 <= 2
 wait_2_4: start_2 + duration_2 - start_4 + 2 next_2_4 <= 2
 wait_3_4: start_3 + duration_3 - start_4 + 2 next_3_4 <= 2
 placed_4: next_1_4 + next_2_4 + next_3_4 + first_4 = 1
 followed_1: next_1_2 + next_1_3 + next_1_4 <= 1
 followed_2: next_2_1 + next_2_3 + next_2_4 <= 1
 followed_3: next_3_1 + next_3_2 + next_3_4 <= 1
 followed_4: 0 start_1 <= 1
 machines: first_1 + first_2 + first_3 + first_4 <= 2
 open_1: - 8 opened_1 + offered_1 <= 0
 open_2: - 5 opened_2 + offered_2 <= 0
 until_2: - start_4 + offered_2 <= 0
 open_3: - 5 opened_3 + offered_3 <= 0
 until_3: - start_4 + offered_3 <= 0
 openings: opened_1 + opened_2 + opened_3 <= 2
 work: duration_1 + duration_2 + duration_3 + duration_4 - offered_1 - offered_2
   - offered_3 <= 0
Bounds
 0 <= start_1 <= 5
 2 <= duration_1 <= 4
 0 <= start_2 <= 5
 2 <= duration_2 <= 3
 0 <= start_3 <= 5
 1 <= duration_3 <= 5
 3 <= start_4 <= 8
 3 <= duration_4 <= 4
 one = 1
 0 <= first_1 <= 1
 0 <= next_2_1 <= 1
 0 <= next_3_1 <= 1
 0 <= next_1_2 <= 1
 0 <= first_2 <= 1
 0 <= next_3_2 <= 1
 0 <= next_1_3 <= 1
 0 <= next_2_3 <= 1
 0 <= first_3 <= 1
 0 <= next_1_4 <= 1
 0 <= next_2_4 <= 1
 0 <= next_3_4 <= 1
 0 <= first_4 <= 1
 0 <= opened_1 <= 1
 0 <= offered_1 <= 8
 0 <= opened_2 <= 1
 0 <= offered_2 <= 8
 0 <= opened_3 <= 1
 0 <= offered_3 <= 8
General
 first_1
 next_2_1
 next_3_1
 next_1_2
 first_2
 next_3_2
 next_1_3
 next_2_3
 first_3
 next_1_4
 next_2_4
 next_3_4
 first_4
 opened_1
 opened_2
 opened_3
End
