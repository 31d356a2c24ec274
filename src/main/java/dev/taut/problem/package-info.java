/** What a problem must provide. Each subpackage is one problem. */
@NullMarked
package dev.taut.problem;

import org.jspecify.annotations.NullMarked;
