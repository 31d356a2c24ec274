/** Results as documents, and their recheck with no solver. */
@NullMarked
package dev.taut.result;

import org.jspecify.annotations.NullMarked;
