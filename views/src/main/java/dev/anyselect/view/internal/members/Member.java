package dev.anyselect.view.internal.members;

import dev.anyselect.Option;
import dev.anyselect.view.internal.binding.Binding;

/** One view that a layout counts as its own, with the option that it shows there. */
final class Member {
  /** Who made the option, which decides what becomes of it when the view goes. */
  enum Origin {
    /** The layout made the option for this view. */
    MADE,
    /** The layout bound the view to an option that the app's group had already. */
    FOUND,
    /** The app bound the view. */
    GUEST
  }

  final Binding binding;
  final Option option;
  final Origin origin;

  /** The id that the layout gave the view for want of one, or {@link View#NO_ID}. */
  final int givenId;

  Member(Binding binding, Option option, Origin origin, int givenId) {
    this.binding = binding;
    this.option = option;
    this.origin = origin;
    this.givenId = givenId;
  }
}
