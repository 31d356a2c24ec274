/** Bytes in and files out: encodings, limits on size, and files replaced only when complete. */
@NullMarked
package dev.taut.document.file;

import org.jspecify.annotations.NullMarked;
