/** Breaks the children of a flow layout into rows, and hides those past its limit. */
@NullMarked
package dev.anyselect.view.internal.flow;

import org.jspecify.annotations.NullMarked;
