/** Binds a view to an option, and finds the other views of its section. */
@NullMarked
package dev.anyselect.view.internal.binding;

import org.jspecify.annotations.NullMarked;
