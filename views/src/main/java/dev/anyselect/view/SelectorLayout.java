package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.content.res.TypedArray;
import android.os.Build;
import android.os.Parcelable;
import android.util.AttributeSet;
import android.util.SparseArray;
import android.view.KeyEvent;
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
import dev.anyselect.ChoiceMode;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.rule.Count;
import dev.anyselect.view.internal.access.KeyNavigation;
import dev.anyselect.view.internal.access.LayoutAutofill;
import dev.anyselect.view.internal.binding.Binding;
import dev.anyselect.view.internal.binding.ViewLifecycles;
import dev.anyselect.view.internal.button.ButtonBinding;
import dev.anyselect.view.internal.members.CheckedId;
import dev.anyselect.view.internal.members.LayoutGroup;
import dev.anyselect.view.internal.members.LayoutNode;
import dev.anyselect.view.internal.members.LayoutState;
import dev.anyselect.view.internal.members.Members;
import dev.anyselect.view.internal.state.ViewState;
import dev.anyselect.view.internal.state.ViewStates;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LinearLayout} that has its own {@link SelectorGroup}. You can use it in place of a
 * {@code RadioGroup} by changing the XML tag, or wrap it around a {@code ChipGroup}.
 *
 * <p>The layout binds every unbound {@link Selector} and {@code CompoundButton} inside it, at any
 * depth, to an option. These views are its <i>members</i>, and their own listeners keep working.
 * Views in a nested {@code SelectorLayout} belong to that layout. A member's option key is its
 * {@code app:selectorKey} or else the name of its id. If it has neither, the key is its position in
 * the XML or, for a view that is added from code, its text.
 *
 * <p>The layout skips views that are bound to another group or to a subset, and anything inside a
 * selector, a list or a {@code RadioGroup}. The {@linkplain dev.anyselect.view package
 * documentation} covers adding and removing members, and the differences from the platform's
 * groups.
 *
 * <p>The layout saves and restores its own group. It saves a group passed to {@link #setGroup} only
 * if the layout has an id.
 */
public class SelectorLayout extends LinearLayout {
  private final LayoutGroup group;
  private final Members members;
  private final CheckedId checkedId;
  private final LayoutState state;
  private @Nullable OnCheckedChangeListener listener;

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
      group = new LayoutGroup(a);
      members = new Members(this, group, /* inflating= */ attrs != null);
      members.setFollowsFocus(a.getBoolean(R.styleable.SelectorLayout_selectorFollowsFocus, false));
      int defaultId = a.getResourceId(R.styleable.SelectorLayout_android_checkedButton, NO_ID);
      checkedId = new CheckedId(this, members, group, defaultId, this::dispatchCheckedChange);
    } finally {
      a.recycle();
    }
    state = new LayoutState(this, members, group);
    ViewStates.register(this, state::identity);
    if (super.getImportantForAccessibility() == IMPORTANT_FOR_ACCESSIBILITY_AUTO) {
      super.setImportantForAccessibility(IMPORTANT_FOR_ACCESSIBILITY_YES);
    }
    if (Build.VERSION.SDK_INT >= 26
        && super.getImportantForAutofill() == IMPORTANT_FOR_AUTOFILL_AUTO) {
      super.setImportantForAutofill(IMPORTANT_FOR_AUTOFILL_YES);
    }
  }

  /** Returns the group, for listeners, rules and the selection. */
  public final SelectorGroup getGroup() {
    members.sync();
    return group.get();
  }

  /**
   * Binds the members to your group, under the same keys. On the first call, checked members become
   * defaults in that group. After this call, removing a member does not remove its option.
   *
   * <p>Answers that the group already has are kept. A section keeps its mode, unless that is {@link
   * ChoiceMode#single} and the layout has an {@code app:selectorMode}.
   *
   * <p>A layout that has an id saves the whole group, including sections that it does not show. If
   * you save the group yourself, set {@code android:saveEnabled="false"} on the layout. Otherwise a
   * screen on the back stack could restore older answers.
   */
  public final void setGroup(SelectorGroup group) {
    if (requireNonNull(group, "group is null") != this.group.get()) {
      checkedId.changeGroup(
          () -> {
            state.copyRestoredTo(group);
            members.moveTo(group);
          });
    }
  }

  /** Returns the section for members that do not set {@code app:selectorSection}. */
  public final Section getSection() {
    members.sync();
    return group.section(null);
  }

  /** Returns the name of {@link #getSection}, which is "default" unless set. */
  public final String getSectionName() {
    return group.defaultName();
  }

  /** Sets {@code app:selectorSection}. Call it before members are added. */
  public final void setSectionName(String name) {
    if (members.size() > 0) {
      throw new IllegalStateException("Set selectorSection before the layout has members.");
    }
    group.setDefaultName(requireNonNull(name, "name is null"));
  }

  /** Returns the mode of {@link #getSection}. */
  public final ChoiceMode getMode() {
    members.sync();
    return group.defaultMode();
  }

  /**
   * Sets {@code app:selectorMode}: the mode of each section that has members here.
   *
   * <p>Answers that still fit stay selected, whereas changing a {@code ChipGroup}'s {@code
   * singleSelection} clears them all.
   */
  public final void setMode(ChoiceMode mode) {
    members.sync();
    group.setMode(requireNonNull(mode, "mode is null"));
  }

  /** Returns the count that limits each of this layout's sections, or null. */
  public final @Nullable Count getCount() {
    return group.count();
  }

  /** Sets {@code app:selectorMinimum}, {@code selectorMaximum} and {@code selectorOverflow}. */
  public final void setCount(@Nullable Count count) {
    members.sync();
    group.setCount(count);
  }

  /** Whether arrow keys select as they move focus, in a single-choice section. */
  public final boolean isFollowsFocus() {
    return members.followsFocus();
  }

  /** Sets {@code app:selectorFollowsFocus} for all members. */
  public final void setFollowsFocus(boolean followsFocus) {
    members.setFollowsFocus(followsFocus);
  }

  /**
   * Selects the member with this id. If there is none, this clears the selection and, as in a
   * {@code RadioGroup}, the id still becomes the checked id. A member that is added later with that
   * id is selected.
   *
   * <p>The standard data binding adapters for {@code android:checkedButton} accept only a {@code
   * RadioGroup}. To use an expression in that attribute, declare these two. Their bodies are
   * tested, but the data binding compiler has not been run on them.
   *
   * <pre>
   * &#64;BindingAdapter("android:checkedButton")
   * public static void setCheckedButton(SelectorLayout layout, int id) {
   *   if (id != layout.getCheckedRadioButtonId()) layout.check(id);
   * }
   * &#64;BindingAdapter("android:checkedButtonAttrChanged")
   * public static void setListener(SelectorLayout layout, InverseBindingListener inverse) {
   *   layout.setOnCheckedChangeListener((view, id) -&gt; inverse.onChange());
   * }
   * </pre>
   *
   * <p>For two-way binding, also declare an {@code InverseBindingMethod} from that attribute to
   * {@link #getCheckedRadioButtonId}. A binding on a button's own {@code android:checked} needs no
   * change.
   */
  public final void check(@IdRes int id) {
    checkedId.set(id);
  }

  /** Clears the sections that have members in this layout, with one change. */
  public final void clearCheck() {
    checkedId.set(NO_ID);
  }

  /** Returns the id of the member that was selected last, or {@link #NO_ID}. */
  public final @IdRes int getCheckedRadioButtonId() {
    return checkedId.get();
  }

  /**
   * Sets the listener that is called once for each change of the members' selection.
   *
   * <p>A change that you make inside this listener is reported at once, as in a {@code RadioGroup}.
   * A change inside a button's own listener is reported only after that listener returns.
   *
   * <p>Add a listener to {@link #getGroup} instead for a multiple choice, or if you bind views
   * yourself that load after a restore. This listener is not told that such a view was restored.
   */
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
    members.onFinishInflate();
  }

  @Override
  protected void onMeasure(int widthMeasureSpec, int heightMeasureSpec) {
    members.refresh();
    super.onMeasure(widthMeasureSpec, heightMeasureSpec);
  }

  @Override
  protected void onDetachedFromWindow() {
    super.onDetachedFromWindow(); // This override is part of the released API.
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    // Handle arrow keys here, because a scrolling parent would consume them before they reach the
    // unhandled-key listeners.
    return super.dispatchKeyEvent(event) || ButtonBinding.onUnhandledKey(this, event);
  }

  @SuppressWarnings("NonApiType") // The platform's signature.
  @Override
  public void addFocusables(ArrayList<View> views, int direction, int focusableMode) {
    int from = views.size();
    super.addFocusables(views, direction, focusableMode);
    // Selectors exclude themselves in their own addFocusables. Plain buttons cannot.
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
    ViewStates.save(this, container, this::onSaveInstanceState);
  }

  @Override
  protected void dispatchRestoreInstanceState(SparseArray<Parcelable> container) {
    ViewStates.restore(this, container, this::onRestoreInstanceState);
  }

  @Override
  protected Parcelable onSaveInstanceState() {
    return ViewState.of(super.onSaveInstanceState(), state.save());
  }

  @Override
  protected void onRestoreInstanceState(@Nullable Parcelable state) {
    super.onRestoreInstanceState(ViewState.superOf(state));
    this.state.restore(ViewState.valuesOf(state));
  }

  @Override
  public CharSequence getAccessibilityClassName() {
    return isSingleChoice() ? RadioGroup.class.getName() : super.getAccessibilityClassName();
  }

  @Override
  public void onInitializeAccessibilityNodeInfo(AccessibilityNodeInfo info) {
    super.onInitializeAccessibilityNodeInfo(info);
    LayoutNode.describe(this, members, group, AccessibilityNodeInfoCompat.wrap(info));
  }

  @RequiresApi(26)
  @Override
  public int getAutofillType() {
    return isEnabled() && isSingleChoice() ? AUTOFILL_TYPE_LIST : AUTOFILL_TYPE_NONE;
  }

  @RequiresApi(26)
  @Override
  public @Nullable AutofillValue getAutofillValue() {
    return getAutofillType() == AUTOFILL_TYPE_LIST
        ? LayoutAutofill.valueOf(members.bindings(), checkedId.latest())
        : null;
  }

  @RequiresApi(26)
  @Override
  public void autofill(AutofillValue value) {
    if (getAutofillType() == AUTOFILL_TYPE_LIST) {
      LayoutAutofill.fill(members.bindings(), value);
    }
  }

  @RequiresApi(26)
  @Override
  public void onProvideAutofillStructure(ViewStructure structure, int flags) {
    super.onProvideAutofillStructure(structure, flags);
    if (getAutofillType() == AUTOFILL_TYPE_LIST) {
      LayoutAutofill.describe(members.bindings(), structure);
    }
  }

  private boolean isSingleChoice() {
    Section section = members.onlySection();
    return section != null && section.getMode().isSingle();
  }

  private void dispatchCheckedChange(int id) {
    if (listener != null && !ViewLifecycles.isHostDestroyed(this)) {
      listener.onCheckedChanged(this, id);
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

  /** Listener for changes of the selection among a layout's members. */
  @FunctionalInterface
  public interface OnCheckedChangeListener {
    /** Called with the id of the member that was selected last, or {@link View#NO_ID}. */
    void onCheckedChanged(SelectorLayout layout, @IdRes int checkedId);
  }
}
