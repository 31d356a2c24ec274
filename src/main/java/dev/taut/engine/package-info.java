/** What the adapters of all engines share: loading native code, stopping, and what to believe. */
@NullMarked
package dev.taut.engine;

import org.jspecify.annotations.NullMarked;
