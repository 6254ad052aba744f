package dev.anyselect.view;

import android.view.View;
import dev.anyselect.Section;
import dev.anyselect.view.internal.binding.ViewWatcher;
import org.jspecify.annotations.Nullable;

/** Implements {@link Selectors#showWhileApplicable}. It is stored in a tag on the view. */
final class FollowUpView extends ViewWatcher {
  private final View view;
  private final Section section;

  private FollowUpView(View view, Section section) {
    super(view);
    this.view = view;
    this.section = section;
  }

  static void bind(View view, @Nullable Section section) {
    if (view.getTag(R.id.anyselect_follow_up) instanceof FollowUpView old) {
      old.stopWatching();
      view.removeOnAttachStateChangeListener(old);
      view.setTag(R.id.anyselect_follow_up, null);
    }
    if (section == null) {
      view.setVisibility(View.VISIBLE);
      return;
    }
    FollowUpView followUp = new FollowUpView(view, section);
    view.setTag(R.id.anyselect_follow_up, followUp);
    followUp.watch(section);
    followUp.onRepaint(/* restored= */ true);
  }

  @Override
  protected void onRepaint(boolean restored) {
    view.setVisibility(section.isApplicable() ? View.VISIBLE : View.GONE);
  }
}
