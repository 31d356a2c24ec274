\ Taut: windows, model pairwise, 3 jobs
\ This model is an approximation: up to 8 tangents stand for each job's convex cost. Its optimum is never above the true o
\ ne, and at most 0.20% below it. --pieces sets their number, and taut import works out the true cost.
\ duration_j: how long job j takes
\ resource_j: the resource that job j uses
\ before_i_j: 1 if job i goes before job j
\ start_j: when job j starts, counted from the first release among those that it can delay
\ job 1 is "a"
\ job 2 is "b"
\ job 3 is "c"
\ Very large or small times and resources are scaled by powers of ten.
Minimize
 obj: 0 start_2 + 0 duration_2 + resource_2 + 0 start_3 + 0 duration_3 + resource_3
   + 0 start_1 + 0 duration_1 + resource_1
Subject To
\ due_j: Job j ends by its due date.
 due_2: start_2 + duration_2 <= 7
 due_3: start_3 + duration_3 <= 11
 due_1: start_1 + duration_1 <= 12
\ tangent_j_k: The resource of job j lies above the k-th tangent to its curve.
 tangent_2_1: 1.3831618672225916 duration_2 + resource_2 >= 5.761587004753308
 tangent_2_2: 1.1760790225246733 duration_2 + resource_2 >= 5.312804959773336
 tangent_2_3: 0.9999999999999998 duration_2 + resource_2 >= 4.898979485566356
 tangent_2_4: 0.850283000417194 duration_2 + resource_2 >= 4.517387741827422
 tangent_2_5: 0.7229811807984657 duration_2 + resource_2 >= 4.1655189759696425
 tangent_3_1: 2.0632590972105107 duration_3 + resource_3 >= 8.618429526287164
 tangent_3_2: 1.734987178583934 duration_3 + resource_3 >= 7.903134721679849
 tangent_3_3: 1.4589444989823859 duration_3 + resource_3 >= 7.247206493771644
 tangent_3_4: 1.226821199248415 duration_3 + resource_3 >= 6.645717656727747
 tangent_3_5: 1.0316295486052551 duration_3 + resource_3 >= 6.094149961216017
 tangent_3_6: 0.8674935892919666 duration_3 + resource_3 >= 5.588360154330678
 tangent_3_7: 0.7294722494911929 duration_3 + resource_3 >= 5.124548856405112
 tangent_3_8: 0.6134105996242075 duration_3 + resource_3 >= 4.699232020923363
 tangent_1_1: 2.2925101080116783 duration_1 + resource_1 >= 19.152065613971473
 tangent_1_2: 1.9277635317599264 duration_1 + resource_1 >= 17.562521603732996
 tangent_1_3: 1.621049443313762 duration_1 + resource_1 >= 16.104903319492543
 tangent_1_4: 1.3631346658315722 duration_1 + resource_1 >= 14.768261459394994
 tangent_1_5: 1.146255054005839 duration_1 + resource_1 >= 13.542555469368926
 tangent_1_6: 0.9638817658799629 duration_1 + resource_1 >= 12.41857812073484
 tangent_1_7: 0.8105247216568809 duration_1 + resource_1 >= 11.387886347566916
 tangent_1_8: 0.6815673329157862 duration_1 + resource_1 >= 10.44273782427414
\ apart_i_j: Job i ends before job j starts, if it goes first.
 apart_1_2: - start_2 + start_1 + duration_1 + 8 before_1_2 <= 8
 apart_2_1: start_2 + duration_2 - start_1 - 7 before_1_2 <= 0
 apart_1_3: - start_3 + start_1 + duration_1 + 7 before_1_3 <= 7
 apart_3_1: start_3 + duration_3 - start_1 - 11 before_1_3 <= 0
 apart_2_3: start_2 + duration_2 - start_3 + 2 before_2_3 <= 2
 apart_3_2: - start_2 + start_3 + duration_3 - 7 before_2_3 <= 0
\ crowd_k: The jobs whose windows lie within one stretch fit it.
 crowd_1: duration_2 + duration_3 + duration_1 <= 12
Bounds
 4 <= start_2 <= 7
 2 <= duration_2 <= 3
 resource_2 >= 2
 5 <= start_3 <= 11
 2 <= duration_3 <= 4
 resource_3 >= 2.25
 0 <= start_1 <= 12
 4 <= duration_1 <= 8
 resource_1 >= 5
 0 <= before_1_2 <= 1
 0 <= before_1_3 <= 1
 0 <= before_2_3 <= 1
General
 before_1_2
 before_1_3
 before_2_3
End
