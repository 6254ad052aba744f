/** Which views a layout looks after, and their keys, ids and saved answers. */
@NullMarked
package dev.anyselect.view.internal.members;

import org.jspecify.annotations.NullMarked;
