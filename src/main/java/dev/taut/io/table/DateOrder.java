package dev.taut.io.table;

/** Whether a date such as 3/4/27 has its day or its month first. */
public enum DateOrder {
  DMY,
  MDY
}
