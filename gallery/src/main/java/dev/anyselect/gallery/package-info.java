/** The demo app. Each activity is one recipe, short enough to copy. */
@NullMarked
package dev.anyselect.gallery;

import org.jspecify.annotations.NullMarked;
