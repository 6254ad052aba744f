package dev.anyselect;

import static java.util.Arrays.asList;

import dev.anyselect.internal.LabelSource;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Weak references to a group's {@link Watcher}s, indexed by target. It calls them for events. */
final class Watchers {
  private static final WatcherLink[] NONE = {};

  final ThreadCheck threadCheck = new ThreadCheck();

  private final SelectorGroup group;

  /** The arrays are copied on write, so watchers can be added and removed during a dispatch. */
  private final Map<Object, WatcherLink[]> byTarget = new HashMap<>();

  private final Map<Section, Set<Option>> watchedOptions = new HashMap<>();
  private final ReferenceQueue<Watcher> collected = new ReferenceQueue<>();

  private int dispatchId;

  Watchers(SelectorGroup group) {
    this.group = group;
  }

  boolean isEmpty() {
    return byTarget.isEmpty();
  }

  WatcherLink add(Watcher watcher, Object target) {
    for (Object gone; (gone = collected.poll()) != null; ) {
      remove((WatcherLink) gone);
    }
    WatcherLink link = new WatcherLink(watcher, collected, this, target, dispatchId);
    WatcherLink[] links = Arrays.copyOf(linksOf(target), linksOf(target).length + 1);
    links[links.length - 1] = link;
    setLinks(target, links);
    return link;
  }

  void remove(WatcherLink link) {
    if (link.live) {
      threadCheck.setOnScreen(link, false);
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

  /** Returns a new list of everything that is watched. */
  List<Object> targets() {
    return new ArrayList<>(byTarget.keySet());
  }

  @Nullable CharSequence shownLabelOf(Option option) {
    for (WatcherLink link : linksOf(option)) {
      CharSequence label = link.get() instanceof LabelSource source ? source.shownLabel() : null;
      if (label != null) {
        return label;
      }
    }
    return null;
  }

  boolean watchesOptionsIn(Section section) {
    return watchedOptions.containsKey(section);
  }

  List<Option> optionsWatchedIn(Section section) {
    Set<Option> options = watchedOptions.get(section);
    return options == null ? Collections.emptyList() : new ArrayList<>(options);
  }

  WatcherLink[] linksOf(@Nullable Object target) {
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
}
