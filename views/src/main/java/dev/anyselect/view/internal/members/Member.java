package dev.anyselect.view.internal.members;

import dev.anyselect.Option;
import dev.anyselect.view.internal.binding.Binding;

/** A view that belongs to a layout, and the option that it is bound to. */
final class Member {
  /** Who created the option, which decides whether it is removed with the view. */
  enum Origin {
    /** The layout created the option for this view. */
    MADE,
    /** The layout bound the view to an option that the app's group already had. */
    FOUND,
    /** The app bound the view. */
    APP_BOUND
  }

  final Binding binding;
  final Option option;
  final Origin origin;

  /** The id that the layout generated because the view had none, or {@code View.NO_ID}. */
  final int givenId;

  Member(Binding binding, Option option, Origin origin, int givenId) {
    this.binding = binding;
    this.option = option;
    this.origin = origin;
    this.givenId = givenId;
  }
}
