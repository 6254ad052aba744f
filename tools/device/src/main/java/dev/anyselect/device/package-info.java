/** A user's hands and eyes for the Android framework, as Robolectric runs it. */
@NullMarked
package dev.anyselect.device;

import org.jspecify.annotations.NullMarked;
