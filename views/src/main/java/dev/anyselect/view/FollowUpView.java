package dev.anyselect.view;

import android.view.View;
import dev.anyselect.Section;
import dev.anyselect.view.internal.binding.ViewWatcher;
import org.jspecify.annotations.Nullable;

/** Shows a view only while a section applies. The view holds it. */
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
