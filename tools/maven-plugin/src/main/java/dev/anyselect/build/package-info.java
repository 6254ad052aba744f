/** The Android build steps, as Maven goals. Each {@code Mojo} is one goal. */
@NullMarked
package dev.anyselect.build;

import org.jspecify.annotations.NullMarked;
