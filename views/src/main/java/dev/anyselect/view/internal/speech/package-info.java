/** Announcements for screen readers, shared by views and Compose. */
@NullMarked
package dev.anyselect.view.internal.speech;

import org.jspecify.annotations.NullMarked;
