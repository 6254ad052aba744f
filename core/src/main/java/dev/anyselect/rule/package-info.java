/**
 * Ready rules: counts, relations between options, and product variants. They use only what an app's
 * own {@link dev.anyselect.Rule} can use.
 */
@NullMarked
package dev.anyselect.rule;

import org.jspecify.annotations.NullMarked;
