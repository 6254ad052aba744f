package dev.anyselect.view.internal.speech;

import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;
import android.view.View;
import android.view.accessibility.AccessibilityManager;
import androidx.annotation.RestrictTo;
import dev.anyselect.Change;
import dev.anyselect.Getter;
import dev.anyselect.Option;
import dev.anyselect.Refusal;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Watcher;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Announces what the focused node cannot say: refusals, side effects and errors. A group has one
 * announcer, however many views and composables show it, so each of these is spoken once.
 *
 * <p>API 36 deprecates announcements in favour of errors on nodes. Those cannot do this job:
 * TalkBack skips an error that has not changed, and reads a stale one when its node next changes.
 */
@RestrictTo(RestrictTo.Scope.LIBRARY_GROUP)
public final class Announcer extends Watcher {
  /** Something on screen that shows part of a group. It keeps the group's announcer alive. */
  public abstract static class Source {
    private @Nullable Announcer announcer;

    /** Sets the group that it shows. The announcer refers to its sources weakly. */
    public final void setGroup(SelectorGroup group) {
      if (announcer != null) {
        announcer.sources.remove(this);
      }
      announcer = of(group);
      announcer.sources.add(this);
    }

    /** Returns a view that {@link #canAnnounce}, or null if there is none. */
    protected abstract @Nullable View shownView();

    /** The system drops the events of an unimportant view, such as one behind an open drawer. */
    protected static boolean canAnnounce(View view) {
      return view.isShown() && view.isImportantForAccessibility();
    }

    /** Returns the text that it shows for an option, or "" if it does not show that one. */
    protected CharSequence textOf(Option option) {
      return "";
    }
  }

  private static final Map<SelectorGroup, WeakReference<Announcer>> BY_GROUP = new WeakHashMap<>();

  /**
   * The tapped option's own state must be spoken first. Views hold that event back for 100 ms, and
   * TalkBack holds a click for 150 ms.
   */
  private static final long SIDE_EFFECT_DELAY_MILLIS = 300;

  /** A drag changes the count at each row, so a count is announced once it stops changing. */
  private static final long COUNT_DELAY_MILLIS = 400;

  /** If the app accepts a change later than this, the user has moved on. */
  private static final long MAX_REPLY_MILLIS = 5_000;

  private final Handler handler = new Handler(Looper.getMainLooper());
  private final Set<Source> sources = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable Option chosen;

  /** The user's last change, until the next commit. An app that owns the state commits it later. */
  private @Nullable Change requested;

  private long requestedAt;

  private Announcer() {}

  private static synchronized Announcer of(SelectorGroup group) {
    WeakReference<Announcer> known = BY_GROUP.get(group);
    Announcer announcer = known == null ? null : known.get();
    if (announcer == null) {
      announcer = new Announcer();
      announcer.watch(group);
      BY_GROUP.put(group, new WeakReference<>(announcer));
    }
    return announcer;
  }

  @Override
  protected void onRefusal(Refusal refusal) {
    if (refusal.isFromUser()) {
      announce(textFor(words -> words.ofRefusal(refusal)));
    }
  }

  @Override
  protected void onErrors(List<Section> sections) {
    announce(textFor(words -> words.ofErrors(sections)));
  }

  @Override
  protected void onUserRequest(@Nullable Option option, Change change) {
    chosen = option;
    requested = change;
    requestedAt = SystemClock.uptimeMillis();
  }

  @Override
  protected void onGroupChange(Change change) {
    Change asked = requested;
    requested = null;
    if (asked != null
        && SystemClock.uptimeMillis() - requestedAt <= MAX_REPLY_MILLIS
        && (change == asked || includes(change, asked))) {
      String text = textFor(words -> words.ofChange(chosen, asked));
      if (chosen != null && !text.isEmpty()) {
        handler.postDelayed(() -> send(text), SIDE_EFFECT_DELAY_MILLIS);
      } else if (!text.isEmpty()) {
        handler.removeCallbacksAndMessages(this);
        handler.postAtTime(() -> send(text), this, SystemClock.uptimeMillis() + COUNT_DELAY_MILLIS);
      }
    }
  }

  private static boolean includes(Change whole, Change part) {
    return new HashSet<>(whole.getAdded()).containsAll(part.getAdded())
        && new HashSet<>(whole.getRemoved()).containsAll(part.getRemoved());
  }

  /** Returns "" if nobody would hear it. */
  private String textFor(Getter<Announcements, String> wording) {
    View view = shownView();
    AccessibilityManager manager =
        view == null ? null : view.getContext().getSystemService(AccessibilityManager.class);
    if (view == null || manager == null || !manager.isEnabled()) {
      return "";
    }
    return wording.get(new Announcements(view.getContext(), this::nameOf));
  }

  /** Posts the text, so that the events of the click itself come first and do not interrupt it. */
  private void announce(String text) {
    if (!text.isEmpty()) {
      handler.post(() -> send(text));
    }
  }

  private void send(String text) {
    View view = shownView();
    if (view != null) {
      view.announceForAccessibility(text);
    }
  }

  private @Nullable View shownView() {
    for (Source source : sources) {
      View view = source.shownView();
      if (view != null) {
        return view;
      }
    }
    return null;
  }

  /** Prefers the label, which is shorter, unless the screen shows other words: it may be an id. */
  private CharSequence nameOf(Option option) {
    CharSequence label = option.getLabel() != null ? option.getLabel() : "";
    for (Source source : sources) {
      String shown = source.textOf(option).toString();
      if (!shown.isEmpty()) {
        return label.length() > 0 && shown.contains(label) ? label : shown;
      }
    }
    return label;
  }
}
