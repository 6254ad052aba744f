/** The bytes of saved state. It knows nothing of groups. */
@NullMarked
package dev.anyselect.internal.saved;

import org.jspecify.annotations.NullMarked;
