package dev.anyselect;

import static java.util.Arrays.asList;

import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Weak references to a group's {@link Watcher}s, indexed by target. */
final class Watchers {
  private static final WatcherLink[] NONE = {};

  private final SelectorGroup group;

  /** The arrays are copied on write, so watchers can be added and removed during a dispatch. */
  private final Map<Object, WatcherLink[]> byTarget = new HashMap<>();

  private final Map<Section, Set<Option>> watchedOptions = new HashMap<>();
  private final ReferenceQueue<Watcher> collected = new ReferenceQueue<>();

  /** Watchers that were added during a request, and so may have read uncommitted state. */
  private final List<WatcherLink> sawDraft = new ArrayList<>();

  /** Sections where {@link Option#isAllowed} was called. Any commit may change its result. */
  private final Set<String> tried = new HashSet<>();

  private int round;
  private int dispatchId;
  private int onScreenCount;
  private volatile @Nullable Thread screenThread;

  Watchers(SelectorGroup group) {
    this.group = group;
  }

  /** Returns the thread that shows the group, or null if it is not on screen. */
  @Nullable Thread screenThread() {
    return screenThread;
  }

  WatcherLink add(Watcher watcher, Object target, boolean inDraft) {
    for (Object gone; (gone = collected.poll()) != null; ) {
      remove((WatcherLink) gone);
    }
    WatcherLink link = new WatcherLink(watcher, collected, this, target, dispatchId);
    WatcherLink[] links = Arrays.copyOf(linksOf(target), linksOf(target).length + 1);
    links[links.length - 1] = link;
    setLinks(target, links);
    link.available = isAvailable(target);
    if (inDraft) {
      sawDraft.add(link);
    }
    return link;
  }

  void remove(WatcherLink link) {
    if (link.live) {
      setOnScreen(link, false);
      link.live = false;
      List<WatcherLink> links = new ArrayList<>(asList(linksOf(link.target)));
      links.remove(link);
      setLinks(link.target, links.toArray(NONE));
    }
  }

  /** Unregisters the watchers of a removed section and its options, after their last callback. */
  void forgetIfRemoved(Section section) {
    List<Object> targets = new ArrayList<>(optionsWatchedIn(section));
    targets.add(section);
    for (int i = 0; i < targets.size() && section.isRemoved(); i++) {
      for (WatcherLink link : linksOf(targets.get(i))) {
        remove(link);
      }
    }
  }

  void onTried(Section section) {
    if (watchedOptions.containsKey(section)) {
      tried.add(section.name);
    }
  }

  void setOnScreen(WatcherLink link, boolean onScreen) {
    if (link.live && link.onScreen != onScreen) {
      link.onScreen = onScreen;
      onScreenCount += onScreen ? 1 : -1;
      screenThread = onScreenCount > 0 ? Thread.currentThread() : null;
    }
  }

  /** Calls {@link Watcher#onRepaint} once on each watcher whose target a commit has invalidated. */
  void repaint(@Nullable Change change, Invalidations invalidations, Failures failures) {
    if (byTarget.isEmpty() || (change == null && invalidations.isEmpty() && sawDraft.isEmpty())) {
      return;
    }
    if (!tried.isEmpty()) {
      invalidations.availability(tried);
      tried.clear();
    }
    Painting painting = new Painting(++round, invalidations.restored, failures);
    if (change != null) {
      painting.paintAll(change.getAdded());
      painting.paintAll(change.getRemoved());
    }
    boolean quiet = invalidations.rechecked && change == null;
    if (!invalidations.isEmpty() || !sawDraft.isEmpty()) {
      quiet &= !repaintTouched(invalidations, painting, quiet);
    }
    if (change != null) {
      painting.paintAll(change.sections());
    }
    if (!quiet) {
      painting.paint(group);
    }
  }

  void dispatch(Change change, Failures failures) {
    if (byTarget.isEmpty()) {
      return;
    }
    dispatchId++;
    dispatchAll(change.getRemoved(), watcher -> watcher.onSelectionChange(false, change), failures);
    dispatchAll(change.getAdded(), watcher -> watcher.onSelectionChange(true, change), failures);
    ListenerList.Call<Watcher> onChange = watcher -> watcher.onGroupChange(change);
    dispatchAll(change.sections(), onChange, failures);
    dispatch(group, onChange, failures);
  }

  void dispatch(Refusal refusal, Failures failures) {
    dispatchId++;
    dispatchAll(
        asList(refusal.getOption(), refusal.section(), group),
        watcher -> watcher.onRefusal(refusal),
        failures);
  }

  void dispatchToGroup(ListenerList.Call<Watcher> call, Failures failures) {
    dispatchId++;
    dispatch(group, call, failures);
  }

  /** Returns whether anything changed. With {@code quiet}, skips sections whose options did not. */
  private boolean repaintTouched(Invalidations invalidations, Painting painting, boolean quiet) {
    while (!sawDraft.isEmpty()) {
      painting.paint(sawDraft.remove(sawDraft.size() - 1), /* always= */ true);
    }
    if (invalidations.everything) {
      painting.paintAll(new ArrayList<>(byTarget.keySet()));
    }
    List<Section> sections = new ArrayList<>(invalidations.sections);
    for (Option option : invalidations.options) {
      painting.paint(option);
      sections.add(option.section);
    }
    for (Section section : invalidations.wholeSections) {
      painting.paintAll(optionsWatchedIn(section));
      sections.add(section);
    }
    for (Section section :
        invalidations.allAvailability || invalidations.rechecked
            ? group.getSections()
            : group.findSections(invalidations.availability)) {
      List<Option> watched = optionsWatchedIn(section);
      boolean differs =
          (invalidations.allAvailability || invalidations.availability.contains(section.name))
              && (!quiet || watched.isEmpty());
      for (Option option : watched) {
        differs |= painting.paintIfAvailabilityDiffers(option);
      }
      if (differs) {
        sections.add(section);
      }
    }
    painting.paintAll(sections);
    return !sections.isEmpty() || invalidations.group || invalidations.everything;
  }

  private void dispatchAll(List<?> targets, ListenerList.Call<Watcher> call, Failures failures) {
    for (int i = 0; i < targets.size(); i++) {
      dispatch(targets.get(i), call, failures);
    }
  }

  private void dispatch(
      @Nullable Object target, ListenerList.Call<Watcher> call, Failures failures) {
    for (WatcherLink link : linksOf(target)) {
      Watcher watcher = link.live && link.firstDispatch != dispatchId ? link.get() : null;
      try {
        if (watcher != null) {
          call.on(watcher);
        }
      } catch (Throwable e) {
        failures.add(e);
      }
    }
  }

  private List<Option> optionsWatchedIn(Section section) {
    Set<Option> options = watchedOptions.get(section);
    return options == null ? Collections.emptyList() : new ArrayList<>(options);
  }

  private WatcherLink[] linksOf(@Nullable Object target) {
    WatcherLink[] links = byTarget.get(target);
    return links != null ? links : NONE;
  }

  private void setLinks(Object target, WatcherLink[] links) {
    if (links.length > 0) {
      byTarget.put(target, links);
    } else {
      byTarget.remove(target);
    }
    if (target instanceof Option option) {
      Set<Option> options = watchedOptions.get(option.section);
      options = options != null ? options : new LinkedHashSet<>();
      if (links.length > 0 && options.add(option)) {
        watchedOptions.put(option.section, options);
      } else if (links.length == 0 && options.remove(option) && options.isEmpty()) {
        watchedOptions.remove(option.section);
      }
    }
  }

  private static boolean isAvailable(Object target) {
    return !(target instanceof Option option) || option.isAvailable();
  }

  /** One round of {@code onRepaint} calls. It skips watchers that a nested round has updated. */
  private final class Painting {
    private final int id;
    private final boolean restored;
    private final Failures failures;

    Painting(int id, boolean restored, Failures failures) {
      this.id = id;
      this.restored = restored;
      this.failures = failures;
    }

    void paintAll(List<?> targets) {
      for (int i = 0; i < targets.size(); i++) {
        paint(targets.get(i));
      }
    }

    void paint(Object target) {
      for (WatcherLink link : linksOf(target)) {
        paint(link, /* always= */ true);
      }
    }

    boolean paintIfAvailabilityDiffers(Option option) {
      boolean differs = false;
      for (WatcherLink link : linksOf(option)) {
        boolean before = link.available;
        paint(link, /* always= */ false);
        differs |= link.available != before;
      }
      return differs;
    }

    void paint(WatcherLink link, boolean always) {
      Watcher watcher = link.live && link.paintedIn < id ? link.get() : null;
      try {
        boolean available = watcher != null && isAvailable(link.target);
        if (watcher != null && (always || available != link.available)) {
          link.paintedIn = id;
          link.available = available;
          watcher.onRepaint(restored);
        }
      } catch (Throwable e) {
        failures.add(e);
      }
    }
  }
}
