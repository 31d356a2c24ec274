package dev.taut.io;

import org.junit.jupiter.api.Test;

class ProjectFormatsTest {
  static final String PATTERSON = "4 2\n2 5\n0 0 0 2 2\n 3\n3 1 0 1 4\n5 1 4 1 4\n0 0 0 0";
  static final String PSPLIB =
      """
      ****************
      jobs (incl. supersource/sink ):  4
      PROJECT INFORMATION:
      pronr.  #jobs rel.date duedate tardcost  MPM-Time
          1      2      0       4        5       4
      ****************
      PRECEDENCE RELATIONS:
      jobnr.    #modes  #successors   successors
         1        1          2           2   3
         2        3          1           4
         3        2          1           4
         4        1          0
      ****************
      REQUESTS/DURATIONS:
      jobnr. mode duration  R 1  N 1  N 2
      ----------------
        1      1     0       0    0    0
        2      1     2       3    9    0
               2     4       2    1    7
               3     9       1    2    1
        3      1     3       1    0    6
               2     5       1    4    0
        4      1     0       0    0    0
      ****************
      RESOURCEAVAILABILITIES:
        R 1  N 1  N 2
          4   10   99
      ****************
      """;

  @Test
  void readsPattersonWhereverItsLinesBreak() {
    Given.text(PATTERSON)
        .has("resources", "{R1: 2, R2: 5}")
        .gives("duration", "0 | 3 | 5 | 0")
        .gives("uses", "- | {R1: 1} | {R1: 1, R2: 4} | -")
        .gives("after", "- | [1] | [1] | [2, 3]");
    Given.text(PATTERSON.replace("4 1 4", "4 1 7")).isRefused("line 6", "successor 7");
    Given.text("5" + PATTERSON.substring(1)).isRefused("ends before the end of job 5");
    Given.text(PATTERSON, "1").isRefused("line 8", "follow the last");
  }

  @Test
  void readsOneScarceStockAsABudget() {
    Given.text(PSPLIB)
        .has("resources", "{R1: 4}")
        .has("budget", "10")
        .has("objective", "makespan")
        .gives("after", "- | [1] | [1] | [2, 3]");
    Given.text(PSPLIB.replace("3        2", "3        1")).isRefused("line 22");
    Given.text(PSPLIB.substring(0, PSPLIB.indexOf("RESOURCEAV"))).isRefused("ends before");
  }

  @Test
  void honoursSeveralStocks() {
    int[][] second = {{2, 3, 9, 0}, {4, 2, 1, 7}, {9, 1, 2, 1}};
    int[][] third = {{3, 1, 0, 6}, {5, 1, 4, 0}};
    for (int[] stock : new int[][] {{9, 6}, {8, 7}, {6, 1}}) {
      int best = Integer.MAX_VALUE;
      for (int[] one : second) {
        for (int[] other : third) {
          if (one[2] + other[2] <= stock[0] && one[3] + other[3] <= stock[1]) {
            best = Math.min(best, Math.max(one[0], other[0]));
          }
        }
      }
      Given.text(PSPLIB.replace("10   99", stock[0] + " " + stock[1])).solvesTo(best);
    }
  }
}
