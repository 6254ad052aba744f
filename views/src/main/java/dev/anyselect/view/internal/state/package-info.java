/** Carries answers through saved instance state, and back to the views that saved them. */
@NullMarked
package dev.anyselect.view.internal.state;

import org.jspecify.annotations.NullMarked;
