/** Measures and draws the labels of stock looks. */
@NullMarked
package dev.anyselect.view.internal.text;

import org.jspecify.annotations.NullMarked;
