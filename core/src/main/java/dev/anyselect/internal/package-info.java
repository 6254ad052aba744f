/** The bytes of saved state, and what the core shares with the stock rules. Not for apps. */
@NullMarked
package dev.anyselect.internal;

import org.jspecify.annotations.NullMarked;
