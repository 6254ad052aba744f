/**
 * Built-in rules: counts, relations between options, and product variants. Each implements {@link
 * dev.anyselect.Rule}, as your own rules do.
 */
@NullMarked
package dev.anyselect.rule;

import org.jspecify.annotations.NullMarked;
