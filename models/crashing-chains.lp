\ Taut: crashing, model chains, 4 jobs
\ start_j: when job j starts
\ duration_j: how long job j takes
\ first_j: 1 if job j is the first on its machine
\ next_i_j: 1 if job j runs right after job i on a machine
\ one: fixed at 1, to carry the objective's constant
\ opened_k: 1 if a machine gets its first work at opening k
\ offered_k: the time that this machine then has
\ job 1 is "a"
\ job 2 is "b"
\ job 3 is "c"
\ job 4 is "d"
Minimize
 obj: 0 start_1 - 3 duration_1 + 0 start_2 - 2 duration_2 + 0 start_3 - 0.5 duration_3
   + 0 start_4 - 5 duration_4 + 40.5 one + 0 first_1 + 0 next_2_1 + 0 next_3_1
   + 0 next_1_2 + 0 first_2 + 0 next_3_2 + 0 next_1_3 + 0 next_2_3 + 0 first_3
Subject To
\ deadline_j: Job j ends in time for the deadline.
 deadline_1: start_1 + duration_1 <= 5
 deadline_2: start_2 + duration_2 <= 5
 deadline_3: start_3 + duration_3 <= 5
 deadline_4: start_4 + duration_4 <= 8
\ link_i_j: Job j starts after its predecessor i ends.
 link_1_4: start_1 + duration_1 - start_4 <= 0
 link_2_4: start_2 + duration_2 - start_4 <= 0
 link_3_4: start_3 + duration_3 - start_4 <= 0
\ wait_i_j: Job j waits for job i, if it runs right after it.
 wait_2_1: - start_1 + start_2 + duration_2 + 5 next_2_1 <= 5
 wait_3_1: - start_1 + start_3 + duration_3 + 5 next_3_1 <= 5
 wait_1_2: start_1 + duration_1 - start_2 + 5 next_1_2 <= 5
 wait_3_2: - start_2 + start_3 + duration_3 + 5 next_3_2 <= 5
 wait_1_3: start_1 + duration_1 - start_3 + 5 next_1_3 <= 5
 wait_2_3: start_2 + duration_2 - start_3 + 5 next_2_3 <= 5
 wait_1_4: start_1 + duration_1 - start_4 + 2 next_1_4 <= 2
 wait_2_4: start_2 + duration_2 - start_4 + 2 next_2_4 <= 2
 wait_3_4: start_3 + duration_3 - start_4 + 2 next_3_4 <= 2
\ placed_j: Job j is first on a machine, follows one job, or is set aside.
 placed_1: first_1 + next_2_1 + next_3_1 = 1
 placed_2: next_1_2 + first_2 + next_3_2 = 1
 placed_3: next_1_3 + next_2_3 + first_3 = 1
 placed_4: next_1_4 + next_2_4 + next_3_4 + first_4 = 1
\ followed_i: At most one job runs right after job i.
 followed_1: next_1_2 + next_1_3 + next_1_4 <= 1
 followed_2: next_2_1 + next_2_3 + next_2_4 <= 1
 followed_3: next_3_1 + next_3_2 + next_3_4 <= 1
 followed_4: 0 start_1 <= 1
\ machines: No more chains begin than there are machines.
 machines: first_1 + first_2 + first_3 + first_4 <= 2
\ open_k: Only an opening that is used offers time.
 open_1: - 8 opened_1 + offered_1 <= 0
 open_2: - 5 opened_2 + offered_2 <= 0
 open_3: - 5 opened_3 + offered_3 <= 0
\ until_k: Opening k offers only the time on the far side of its job.
 until_2: - start_4 + offered_2 <= 0
 until_3: - start_4 + offered_3 <= 0
\ openings: Each machine uses one opening.
 openings: opened_1 + opened_2 + opened_3 <= 2
\ work: The work fits the time on offer.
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
