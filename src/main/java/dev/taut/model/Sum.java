package dev.taut.model;

import java.util.Arrays;

/** Terms added up. They are shared and never copied, so adding one takes constant time. */
final class Sum implements Term {
  private final Term[] parts;

  Sum(Term... parts) {
    this.parts = parts;
  }

  /** Keeps a stack of its own, since a sum that was built in a loop is as deep as it is long. */
  static void read(Term whole, Reader reader) {
    Term[] terms = {whole};
    double[] factors = {1};
    for (int size = 1; size > 0; ) {
      Term term = terms[--size];
      double factor = factors[size];
      while (term instanceof Product product) {
        factor *= product.factor();
        term = product.term();
      }
      if (term instanceof Sum sum) {
        if (size + sum.parts.length > terms.length) {
          terms = Arrays.copyOf(terms, 2 * size + sum.parts.length + 4);
          factors = Arrays.copyOf(factors, terms.length);
        }
        for (int part = sum.parts.length - 1; part >= 0; part--) {
          terms[size] = sum.parts[part];
          factors[size++] = factor;
        }
      } else if (term instanceof Constant constant) {
        reader.number(factor * constant.value());
      } else {
        reader.unknown(factor, (Unknown) term);
      }
    }
  }
}
