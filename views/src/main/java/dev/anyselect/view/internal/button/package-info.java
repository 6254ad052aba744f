/** Binds the app's own checkable views, without replacing their listeners. */
@NullMarked
package dev.anyselect.view.internal.button;

import org.jspecify.annotations.NullMarked;
