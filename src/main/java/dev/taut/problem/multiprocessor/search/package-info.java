/** Greedy rules, our tabu and beam search, and the paper's tabu search. */
@NullMarked
package dev.taut.problem.multiprocessor.search;

import org.jspecify.annotations.NullMarked;
