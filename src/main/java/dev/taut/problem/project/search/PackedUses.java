package dev.taut.problem.project.search;

import dev.taut.problem.project.check.Loads;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Amounts of many resources side by side in a few words. Each resource has a field with a guard bit
 * on top, which is set in what is free: a use fits if subtracting it leaves every guard bit set.
 * Resources that can never run short are left out.
 */
final class PackedUses {
  /** The resources that can run short. */
  final int[] scarce;

  /** By word: all that there is. */
  final long[] full;

  final long[] guards;

  /** By job and mode: the words of which it uses something. */
  final int[][][] words;

  /** By job and mode: its use in each of those. */
  final long[][][] amounts;

  PackedUses(Loads loads) {
    scarce = scarce(loads);
    int[] wordOf = new int[loads.capacity.length];
    int[] shiftOf = new int[loads.capacity.length];
    Arrays.fill(wordOf, -1);
    long[] capacities = new long[scarce.length + 1];
    long[] guardBits = new long[scarce.length + 1];
    int word = 0;
    int shift = 0;
    for (int resource : scarce) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(loads.capacity[resource]);
      if (shift + bits >= Long.SIZE) {
        word++;
        shift = 0;
      }
      wordOf[resource] = word;
      shiftOf[resource] = shift;
      guardBits[word] |= 1L << (shift + bits);
      capacities[word] |= (loads.capacity[resource] << shift) | guardBits[word];
      shift += bits + 1;
    }
    full = Arrays.copyOf(capacities, word + 1);
    guards = Arrays.copyOf(guardBits, word + 1);
    words = new int[loads.resources.length][][];
    amounts = new long[loads.resources.length][][];
    for (int job = 0; job < words.length; job++) {
      words[job] = new int[loads.resources[job].length][];
      amounts[job] = new long[words[job].length][];
      for (int mode = 0; mode < words[job].length; mode++) {
        pack(loads, job, mode, wordOf, shiftOf);
      }
    }
  }

  /** Returns a job's use where one word holds all resources. */
  long single(int job, int mode) {
    long[] use = amounts[job][mode];
    return use.length == 0 ? 0 : use[0];
  }

  private void pack(Loads loads, int job, int mode, int[] wordOf, int[] shiftOf) {
    int[] held = loads.resources[job][mode];
    int[] used = new int[held.length];
    long[] packed = new long[held.length];
    int count = 0;
    for (int at = 0; at < held.length; at++) {
      int word = wordOf[held[at]];
      if (word >= 0) {
        if (count == 0 || used[count - 1] != word) {
          used[count++] = word;
        }
        packed[count - 1] |= loads.amounts[job][mode][at] << shiftOf[held[at]];
      }
    }
    words[job][mode] = Arrays.copyOf(used, count);
    amounts[job][mode] = Arrays.copyOf(packed, count);
  }

  private static int[] scarce(Loads loads) {
    long[] spare = loads.capacity.clone();
    for (int job = 0; job < loads.resources.length; job++) {
      for (int mode = 0; mode < loads.resources[job].length; mode++) {
        for (int at = 0; at < loads.resources[job][mode].length; at++) {
          int resource = loads.resources[job][mode][at];
          spare[resource] = Math.max(-1, spare[resource] - loads.amounts[job][mode][at]);
        }
      }
    }
    return IntStream.range(0, spare.length).filter(resource -> spare[resource] < 0).toArray();
  }
}
