/** Binds the app's own checkable views, and takes nothing that the app may also set. */
@NullMarked
package dev.anyselect.view.internal.button;

import org.jspecify.annotations.NullMarked;
