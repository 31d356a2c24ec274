/** JSON text to and from documents. */
@NullMarked
package dev.taut.document.json;

import org.jspecify.annotations.NullMarked;
