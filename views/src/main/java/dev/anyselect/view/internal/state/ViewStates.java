package dev.anyselect.view.internal.state;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.os.Parcelable;
import android.util.SparseArray;
import android.view.View;
import android.view.ViewGroup;
import dev.anyselect.view.R;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Saves the instance state of the library's views separately from that of other views.
 *
 * <p>The platform stores each view's state under its id, so views that share an id receive each
 * other's state. This class stores one list of records under a private id instead. Each record has
 * an {@link Identity}, by which it is matched to a view on restore.
 */
@SuppressWarnings("deprecation") // The typed getters need API 33, and are faulty there.
public final class ViewStates {
  /** Supplies a view's identity, or null if the view saves nothing. */
  public interface Identified {
    @Nullable Identity identity();
  }

  /** A view's {@code onSaveInstanceState}. */
  public interface Saver {
    @Nullable Parcelable save();
  }

  /** A view's {@code onRestoreInstanceState}. */
  public interface Restorer {
    void restore(Parcelable state);
  }

  private static final String RECORDS = "records";
  private static final String IDENTITY = "identity";
  private static final String STATE = "state";
  private static final String KIND = "kind";

  /** The restores in progress, by the bundle that contains their records. */
  private static final Map<Bundle, Plan> PLANS = new WeakHashMap<>();

  /** The view that saved each record since its last restore, so that saving again replaces it. */
  private static final Map<Bundle, WeakReference<View>> WRITERS = new WeakHashMap<>();

  private ViewStates() {}

  public static void register(View view, Identified identified) {
    view.setTag(R.id.anyselect_state, identified);
  }

  /** Implements {@code dispatchSaveInstanceState}. */
  public static void save(ViewGroup view, SparseArray<Parcelable> container, Saver saver) {
    Identity identity = identityOf(view);
    Parcelable state = identity == null ? null : saver.save();
    if (identity != null && state != null) {
      Bundle table = container.get(R.id.anyselect_state) instanceof Bundle old ? old : new Bundle();
      Bundle record = new Bundle();
      record.putString(KIND, view.getClass().getName() + identity.name);
      record.putIntArray(IDENTITY, Identity.pack(Collections.singletonList(identity)));
      record.putParcelable(STATE, state);
      table.setClassLoader(view.getClass().getClassLoader());
      ArrayList<Bundle> records = recordsOf(table);
      records.remove(earlierRecordOf(view, record, records));
      records.add(record);
      WRITERS.put(record, new WeakReference<>(view));
      table.putParcelableArrayList(RECORDS, records);
      container.put(R.id.anyselect_state, table);
    }
    for (View child : savingChildrenOf(view)) {
      child.saveHierarchyState(container);
    }
  }

  /** Implements {@code dispatchRestoreInstanceState}. */
  public static void restore(ViewGroup view, SparseArray<Parcelable> container, Restorer restorer) {
    if (container.get(R.id.anyselect_state) instanceof Bundle table && identityOf(view) != null) {
      table.setClassLoader(view.getClass().getClassLoader());
      Bundle record = take(table, view);
      WRITERS.remove(record);
      Parcelable state = record == null ? null : record.getParcelable(STATE);
      if (state != null) {
        restorer.restore(state);
      }
    }
    for (View child : savingChildrenOf(view)) {
      child.restoreHierarchyState(container);
    }
  }

  /** Returns the parent, unless the view is saved separately, as a fragment's root view is. */
  static @Nullable View savingParentOf(View view) {
    return view.isSaveFromParentEnabled() && view.getParent() instanceof View parent
        ? parent
        : null;
  }

  /**
   * Returns the record that this view, or its counterpart in another row, saved earlier in a reused
   * container. A record from another view in the same hierarchy is never returned.
   */
  private static @Nullable Bundle earlierRecordOf(View view, Bundle record, List<Bundle> records) {
    Bundle orphan = null;
    for (Bundle each : records) {
      WeakReference<View> reference = WRITERS.get(each);
      View writer = reference == null ? null : reference.get();
      if (view.equals(writer)) {
        return each;
      } else if (orphan == null
          && Objects.equals(each.getString(KIND), record.getString(KIND))
          && (writer == null || !writer.getRootView().equals(view.getRootView()))) {
        orphan = each;
      }
    }
    return orphan;
  }

  /**
   * Returns a view's record. The first call matches all the remaining views at once, so that no
   * view takes a record that matches a later one better.
   */
  private static @Nullable Bundle take(Bundle table, View view) {
    Plan plan = PLANS.get(table);
    if (plan == null || plan.indexOf(view) != 0) {
      // If planned views were skipped, they are restored from another container. Plan again.
      boolean underWay = plan != null && plan.indexOf(view) > 0;
      plan = new Plan(underWay ? requireNonNull(plan).unused : recordsOf(table), viewsFrom(view));
      PLANS.put(table, plan);
    }
    return plan.next();
  }

  @SuppressWarnings("NonApiType") // A bundle takes no other kind of list.
  private static ArrayList<Bundle> recordsOf(Bundle table) {
    ArrayList<Bundle> records = table.getParcelableArrayList(RECORDS);
    return records != null ? records : new ArrayList<>();
  }

  /** Returns a view, followed by the library's views that are restored after it. */
  private static List<View> viewsFrom(View first) {
    View root = first;
    while (savingParentOf(root) != null) {
      root = requireNonNull(savingParentOf(root));
    }
    List<View> views = new ArrayList<>();
    collect(root, views);
    return views.subList(views.indexOf(first), views.size());
  }

  private static void collect(View view, List<View> views) {
    if (identityOf(view) != null) {
      views.add(view);
    }
    if (view instanceof ViewGroup parent) {
      for (View child : savingChildrenOf(parent)) {
        collect(child, views);
      }
    }
  }

  private static List<View> savingChildrenOf(ViewGroup parent) {
    List<View> children = new ArrayList<>();
    for (int i = 0; i < parent.getChildCount(); i++) {
      if (parent.getChildAt(i).isSaveFromParentEnabled()) {
        children.add(parent.getChildAt(i));
      }
    }
    return children;
  }

  private static @Nullable Identity identityOf(View view) {
    return view.isSaveEnabled() && view.getTag(R.id.anyselect_state) instanceof Identified ours
        ? ours.identity()
        : null;
  }

  /** Assigns records to the views that have not been restored yet. */
  private static final class Plan {
    final List<Bundle> unused;
    private final List<WeakReference<View>> views = new ArrayList<>();
    private final @Nullable Bundle[] records;
    private int next;

    Plan(List<Bundle> available, List<View> remaining) {
      unused = new ArrayList<>(available);
      records = new Bundle[remaining.size()];
      List<Identity> saved = new ArrayList<>();
      List<Identity> present = new ArrayList<>();
      for (Bundle record : unused) {
        saved.addAll(Identity.unpack(requireNonNull(record.getIntArray(IDENTITY))));
      }
      for (View view : remaining) {
        views.add(new WeakReference<>(view));
        present.add(requireNonNull(identityOf(view)));
      }
      int[] successors = Matching.ofViews(saved, present);
      for (int i = 0; i < successors.length; i++) {
        if (successors[i] >= 0) {
          records[successors[i]] = unused.get(i);
        }
      }
    }

    /** Returns how many remaining views come before this one, or -1 if it is not among them. */
    int indexOf(View view) {
      for (int i = next; i < views.size(); i++) {
        if (view.equals(views.get(i).get())) {
          return i - next;
        }
      }
      return -1;
    }

    @Nullable Bundle next() {
      Bundle record = records[next++];
      unused.remove(record);
      return record;
    }
  }
}
