/** Measures and draws the labels of the built-in selectors. */
@NullMarked
package dev.anyselect.view.internal.text;

import org.jspecify.annotations.NullMarked;
