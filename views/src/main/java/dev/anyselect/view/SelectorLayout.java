package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.content.res.TypedArray;
import android.os.Build;
import android.os.Parcelable;
import android.util.AttributeSet;
import android.util.SparseArray;
import android.view.View;
import android.view.ViewGroup.LayoutParams;
import android.view.ViewStructure;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.autofill.AutofillValue;
import android.widget.LinearLayout;
import android.widget.RadioGroup;
import androidx.annotation.AttrRes;
import androidx.annotation.IdRes;
import androidx.annotation.RequiresApi;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat.CollectionInfoCompat;
import dev.anyselect.Change;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Watcher;
import dev.anyselect.rule.Count;
import dev.anyselect.view.internal.state.GroupState;
import dev.anyselect.view.internal.state.ViewState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LinearLayout} with a {@link SelectorGroup} of its own. It replaces {@code RadioGroup} by
 * a change of tag.
 *
 * <p>Every unbound {@link Selector} and plain {@code CompoundButton} below it, at any depth, is a
 * member; {@link Selectors#bind} says what that does to a button's listeners. A nested layout keeps
 * its own members. A member's key is its {@code app:selectorKey} or else the name of its id.
 * Failing both, it is its place in the XML or, for a view that code adds, its text.
 *
 * <p>With an id, the layout saves and restores its group.
 */
public class SelectorLayout extends LinearLayout {
  final Members members;

  private final Watcher watcher = new GroupWatcher();
  private @Nullable OnCheckedChangeListener listener;

  /** The id in {@code android:checkedButton}, until a member with it has joined. */
  private int defaultId;

  /** Options of members that have left, until their removal has been heard. */
  private final Set<Option> leavers = new HashSet<>();

  /** Creates a layout from code. */
  public SelectorLayout(Context context) {
    this(context, null);
  }

  /** Creates a layout from XML, styled by the theme's {@code selectorLayoutStyle}. */
  public SelectorLayout(Context context, @Nullable AttributeSet attrs) {
    this(context, attrs, R.attr.selectorLayoutStyle);
  }

  /** Creates a layout styled by a theme attribute. */
  public SelectorLayout(Context context, @Nullable AttributeSet attrs, @AttrRes int defStyleAttr) {
    super(context, attrs, defStyleAttr);
    TypedArray a =
        context.obtainStyledAttributes(attrs, R.styleable.SelectorLayout, defStyleAttr, 0);
    try {
      super.setOrientation(a.getInt(R.styleable.SelectorLayout_android_orientation, VERTICAL));
      defaultId = a.getResourceId(R.styleable.SelectorLayout_android_checkedButton, NO_ID);
      members = new Members(this, new SectionSettings(a));
      members.followsFocus = a.getBoolean(R.styleable.SelectorLayout_selectorFollowsFocus, false);
      members.inflating = attrs != null;
    } finally {
      a.recycle();
    }
    watcher.watch(members.group());
    if (Build.VERSION.SDK_INT >= 26
        && super.getImportantForAutofill() == IMPORTANT_FOR_AUTOFILL_AUTO) {
      super.setImportantForAutofill(IMPORTANT_FOR_AUTOFILL_YES);
    }
  }

  /** Returns the group, for listeners, rules and the selection. */
  public final SelectorGroup getGroup() {
    members.sync();
    return members.group();
  }

  /**
   * Moves the members to the app's group, under the same keys. The first time, what is checked
   * becomes a default there. From then on, removing a member leaves its option in place.
   */
  public final void setGroup(SelectorGroup group) {
    if (requireNonNull(group, "group is null") != members.group()) {
      int before = getCheckedRadioButtonId();
      watcher.stopWatching();
      members.setGroup(group);
      watcher.watch(group);
      if (listener != null && checkedId() != before) {
        listener.onCheckedChanged(this, checkedId());
      }
    }
  }

  /** Returns the section of the members that name none. */
  public final Section getSection() {
    members.sync();
    return members.section(null);
  }

  /** Returns the name of {@link #getSection}, which is "default" unless set. */
  public final String getSectionName() {
    return members.settings.defaultName;
  }

  /** Sets {@code app:selectorSection}. Call it before members are added. */
  public final void setSectionName(String name) {
    if (!members.isEmpty()) {
      throw new IllegalStateException("Set selectorSection before the layout has members.");
    }
    members.settings.defaultName = requireNonNull(name, "name is null");
  }

  /** Returns the mode of {@link #getSection}. */
  public final ChoiceMode getMode() {
    return getSection().getMode();
  }

  /** Sets {@code app:selectorMode}: the mode of each section that has members here. */
  public final void setMode(ChoiceMode mode) {
    members.settings.setMode(getGroup(), requireNonNull(mode, "mode is null"));
  }

  /** Returns the count that each section here is held to, or null. */
  public final @Nullable Count getCount() {
    return members.settings.count();
  }

  /** Sets {@code app:selectorMinimum}, {@code selectorMaximum} and {@code selectorOverflow}. */
  public final void setCount(@Nullable Count count) {
    members.settings.setCount(getGroup(), count);
  }

  /** Whether arrow keys select as they move, in a single section. */
  public final boolean isFollowsFocus() {
    return members.followsFocus;
  }

  /** Sets {@code app:selectorFollowsFocus} for all members. */
  public final void setFollowsFocus(boolean followsFocus) {
    members.followsFocus = followsFocus;
  }

  /**
   * Selects the member with this id, or with {@link #NO_ID} clears the selection.
   *
   * @throws IllegalArgumentException if no member has the id
   */
  public final void check(@IdRes int id) {
    if (id == NO_ID) {
      clearCheck();
      return;
    }
    for (Binding member : members.sync()) {
      if (member.view.getId() == id) {
        requireNonNull(member.option()).setSelected(true);
        return;
      }
    }
    throw new IllegalArgumentException(
        "No member of this SelectorLayout has the id "
            + MemberKeys.describeId(getResources(), id)
            + ". Add the view before checking it.");
  }

  /** Clears the sections that have members here, with one event. */
  public final void clearCheck() {
    members.sync();
    members.clear();
  }

  /** Returns the id of the member that was selected last, or {@link #NO_ID}. */
  public final @IdRes int getCheckedRadioButtonId() {
    members.sync();
    return checkedId();
  }

  /** Sets the listener that hears once of each change among the members. */
  public final void setOnCheckedChangeListener(@Nullable OnCheckedChangeListener listener) {
    this.listener = listener;
  }

  @Override
  public void onViewAdded(View child) {
    super.onViewAdded(child);
    members.onChildAdded(child);
  }

  @Override
  public void onViewRemoved(View child) {
    super.onViewRemoved(child);
    members.onChildRemoved(child);
  }

  @Override
  protected void onFinishInflate() {
    super.onFinishInflate();
    members.inflating = false;
  }

  @Override
  protected void onMeasure(int widthMeasureSpec, int heightMeasureSpec) {
    members.sync();
    super.onMeasure(widthMeasureSpec, heightMeasureSpec);
  }

  @Override
  protected void onDetachedFromWindow() {
    super.onDetachedFromWindow();
    if (GroupState.isFinishing(getContext())) {
      GroupState.discard(getContext(), members.group());
    }
  }

  @SuppressWarnings("NonApiType") // The platform's signature.
  @Override
  public void addFocusables(ArrayList<View> views, int direction, int focusableMode) {
    int from = views.size();
    super.addFocusables(views, direction, focusableMode);
    // Selectors have left themselves out already. Plain buttons cannot.
    for (int i = views.size() - 1; i >= from; i--) {
      if (Binding.of(views.get(i)) instanceof ButtonBinding button
          && KeyNavigation.skips(button, direction)) {
        views.remove(i);
      }
    }
  }

  @Override
  public LayoutParams generateLayoutParams(AttributeSet attrs) {
    return new WrappingParams(getContext(), attrs);
  }

  @Override
  protected LayoutParams generateDefaultLayoutParams() {
    return new LayoutParams(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
  }

  @Override
  protected void dispatchSaveInstanceState(SparseArray<Parcelable> container) {
    for (Binding member : members.sync()) {
      if (member instanceof ButtonBinding button) {
        button.updateSaving();
      }
    }
    super.dispatchSaveInstanceState(container);
  }

  @Override
  protected void dispatchRestoreInstanceState(SparseArray<Parcelable> container) {
    if (members.leavesSavingToMembers()) {
      getGroup().batch(() -> super.dispatchRestoreInstanceState(container));
    } else {
      super.dispatchRestoreInstanceState(container);
    }
  }

  @Override
  protected Parcelable onSaveInstanceState() {
    return ViewState.of(super.onSaveInstanceState(), GroupState.save(getContext(), getGroup()));
  }

  @Override
  protected void onRestoreInstanceState(@Nullable Parcelable state) {
    super.onRestoreInstanceState(ViewState.superOf(state));
    members.restore(ViewState.valuesOf(state));
  }

  @Override
  public CharSequence getAccessibilityClassName() {
    return isSingleChoice() ? RadioGroup.class.getName() : super.getAccessibilityClassName();
  }

  @Override
  public void onInitializeAccessibilityNodeInfo(AccessibilityNodeInfo info) {
    super.onInitializeAccessibilityNodeInfo(info);
    Section section = members.onlySection();
    Binding first =
        section == null || members.isEmpty() ? null : members.bindingOf(section.getShown().get(0));
    Peers peers = first == null ? null : first.peers();
    if (peers != null) {
      boolean across = getOrientation() == HORIZONTAL;
      int mode =
          isSingleChoice()
              ? CollectionInfoCompat.SELECTION_MODE_SINGLE
              : CollectionInfoCompat.SELECTION_MODE_MULTIPLE;
      AccessibilityNodeInfoCompat.wrap(info)
          .setCollectionInfo(
              CollectionInfoCompat.obtain(
                  across ? 1 : peers.count(), across ? peers.count() : 1, false, mode));
    }
  }

  @RequiresApi(26)
  @Override
  public int getAutofillType() {
    return isEnabled() && isSingleChoice() ? AUTOFILL_TYPE_LIST : AUTOFILL_TYPE_NONE;
  }

  @RequiresApi(26)
  @Override
  public @Nullable AutofillValue getAutofillValue() {
    int index = members.sync().indexOf(members.latest());
    return getAutofillType() == AUTOFILL_TYPE_LIST && index >= 0
        ? AutofillValue.forList(index)
        : null;
  }

  @RequiresApi(26)
  @Override
  public void autofill(AutofillValue value) {
    List<Binding> all = members.sync();
    int index =
        getAutofillType() == AUTOFILL_TYPE_LIST && value.isList() ? value.getListValue() : -1;
    Option option = index >= 0 && index < all.size() ? all.get(index).option() : null;
    if (option != null && !option.isSelected() && all.get(index).view.isEnabled()) {
      option.choose();
    }
  }

  @RequiresApi(26)
  @Override
  public void onProvideAutofillStructure(ViewStructure structure, int flags) {
    super.onProvideAutofillStructure(structure, flags);
    if (getAutofillType() == AUTOFILL_TYPE_LIST) {
      List<CharSequence> labels = new ArrayList<>();
      for (Binding member : members.sync()) {
        labels.add(Speech.textOf(member.view));
      }
      structure.setAutofillOptions(labels.toArray(new CharSequence[0]));
    }
  }

  final void onJoined(View member, Option option) {
    if (member.getId() == defaultId) {
      defaultId = NO_ID;
      option.selectByDefault();
    }
  }

  final void noteLeaving(Option option) {
    if (option.isSelected()) {
      leavers.add(option);
    }
  }

  private boolean isSingleChoice() {
    Section section = members.onlySection();
    return section != null && section.getMode().isSingle();
  }

  private int checkedId() {
    Binding latest = members.latest();
    return latest == null ? NO_ID : latest.view.getId();
  }

  private final class GroupWatcher extends ViewWatcher {
    GroupWatcher() {
      super(SelectorLayout.this);
    }

    @Override
    protected void onGroupChange(Change change) {
      Binding added = members.lastOf(change.getAdded());
      boolean left = !leavers.isEmpty() && leavers.removeAll(new HashSet<>(change.getRemoved()));
      if (added == null && !left && members.lastOf(change.getRemoved()) == null) {
        return;
      }
      members.freshlyRestored &= !change.isFromUser();
      if (isAttachedToWindow()) {
        Roster.of(SelectorLayout.this).notifyAutofill(SelectorLayout.this);
      }
      if (listener != null) {
        listener.onCheckedChanged(
            SelectorLayout.this, added != null ? added.view.getId() : checkedId());
      }
    }
  }

  /** Lets a child in XML leave out its width and height, as {@code RadioGroup} does. */
  private static final class WrappingParams extends LayoutParams {
    WrappingParams(Context context, AttributeSet attrs) {
      super(context, attrs);
    }

    @Override
    protected void setBaseAttributes(TypedArray a, int widthAttr, int heightAttr) {
      width = a.getLayoutDimension(widthAttr, WRAP_CONTENT);
      height = a.getLayoutDimension(heightAttr, WRAP_CONTENT);
    }
  }

  /** Hears each change among a layout's members. */
  @FunctionalInterface
  public interface OnCheckedChangeListener {
    /** Called with the id of the member that was selected last, or {@link View#NO_ID}. */
    void onCheckedChanged(SelectorLayout layout, @IdRes int checkedId);
  }
}
