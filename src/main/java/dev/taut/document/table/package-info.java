/** What a problem says about its tables: the columns, and how rows become jobs. */
@NullMarked
package dev.taut.document.table;

import org.jspecify.annotations.NullMarked;
