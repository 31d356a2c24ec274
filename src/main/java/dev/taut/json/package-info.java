/** JSON text to and from documents. */
@NullMarked
package dev.taut.json;

import org.jspecify.annotations.NullMarked;
