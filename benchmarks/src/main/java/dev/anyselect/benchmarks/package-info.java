/** The benchmarks of {@code ./run bench}. docs/performance.md gives the method and the figures. */
@NullMarked
package dev.anyselect.benchmarks;

import org.jspecify.annotations.NullMarked;
