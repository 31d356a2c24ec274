/** Results as documents, and their recheck with no solver. */
@NullMarked
package dev.taut.io.result;

import org.jspecify.annotations.NullMarked;
