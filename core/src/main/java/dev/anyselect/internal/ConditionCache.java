package dev.anyselect.internal;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Caches the results of lambda conditions while a request runs its rules and updates views. Each
 * lambda is then evaluated once per state of the selection, however many rules, options and views
 * need it. At other times nothing is cached.
 */
public final class ConditionCache {
  private static final ThreadLocal<ConditionCache> CURRENT = new ThreadLocal<>();

  private @Nullable IdentityHashMap<Object, Boolean> results;
  private boolean active;

  /** Returns the mutable map of results, or null while the cache is off. */
  public static @Nullable IdentityHashMap<Object, Boolean> results() {
    ConditionCache cache = CURRENT.get();
    if (cache == null || !cache.active) {
      return null;
    } else if (cache.results == null) {
      cache.results = new IdentityHashMap<>(4);
    }
    return cache.results;
  }

  /** Returns this thread's cache. */
  public static ConditionCache current() {
    ConditionCache cache = CURRENT.get();
    if (cache == null) {
      cache = new ConditionCache();
      CURRENT.set(cache);
    }
    return cache;
  }

  /** Turns the cache on or off, and empties it. */
  public void setActive(boolean active) {
    this.active = active;
    clear();
  }

  /** Empties the cache, because the selection has changed. */
  public void clear() {
    results = null;
  }
}
