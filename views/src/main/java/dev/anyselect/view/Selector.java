package dev.anyselect.view;

import static java.util.Objects.requireNonNull;

import android.annotation.SuppressLint;
import android.content.Context;
import android.content.res.TypedArray;
import android.os.Build;
import android.os.Bundle;
import android.os.Parcelable;
import android.util.AttributeSet;
import android.util.SparseArray;
import android.view.AbsSavedState;
import android.view.KeyEvent;
import android.view.LayoutInflater;
import android.view.MotionEvent;
import android.view.SoundEffectConstants;
import android.view.View;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.autofill.AutofillValue;
import android.widget.Checkable;
import android.widget.FrameLayout;
import androidx.annotation.AttrRes;
import androidx.annotation.LayoutRes;
import androidx.annotation.RequiresApi;
import androidx.annotation.StyleRes;
import androidx.core.view.accessibility.AccessibilityNodeInfoCompat;
import dev.anyselect.Option;
import dev.anyselect.Subset;
import dev.anyselect.view.internal.access.KeyNavigation;
import dev.anyselect.view.internal.access.OptionNode;
import dev.anyselect.view.internal.access.RowOpening;
import dev.anyselect.view.internal.binding.SectionViews;
import dev.anyselect.view.internal.binding.Touches;
import dev.anyselect.view.internal.members.Members;
import dev.anyselect.view.internal.state.ViewState;
import dev.anyselect.view.internal.state.ViewStates;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A checkable view that shows one {@link Option}, with any content and in any parent.
 *
 * <p>The content comes from XML children, {@code app:selectorContent}, {@link #setContent} or a
 * subclass. To show selection, use {@code android:state_checked}, which is passed down to content
 * at any depth, or a {@link SelectionEffect}. {@code app:selectorStatePartial} and {@code
 * app:selectorStateUnavailable} are additional drawable states.
 *
 * <p>Until it is bound, a selector is a toggle with its own state. Once it is bound, the state
 * lives in the option: {@link #setChecked} and {@link #setEnabled} change the option.
 */
public class Selector extends FrameLayout implements Checkable {
  private static final String SAVED_CHECKED = "checked";

  final SelectorBinding binding = new SelectorBinding(this);

  /** False during the superclass constructors, which already query the drawable state. */
  private final boolean constructed;

  private @Nullable String key;
  private @Nullable String sectionName;

  /** Creates a selector from code. */
  public Selector(Context context) {
    this(context, null);
  }

  /** Creates a selector from XML, styled by the theme's {@code selectorStyle}. */
  public Selector(Context context, @Nullable AttributeSet attrs) {
    this(context, attrs, R.attr.selectorStyle);
  }

  /** Creates a selector styled by a theme attribute. */
  public Selector(Context context, @Nullable AttributeSet attrs, @AttrRes int defStyleAttr) {
    this(context, attrs, defStyleAttr, R.style.Widget_AnySelect_Selector);
  }

  /** Creates a selector styled by a theme attribute or, if the theme lacks that, by a style. */
  public Selector(
      Context context,
      @Nullable AttributeSet attrs,
      @AttrRes int defStyleAttr,
      @StyleRes int defStyleRes) {
    super(context, attrs, defStyleAttr, defStyleRes);
    TypedArray a =
        context.obtainStyledAttributes(attrs, R.styleable.Selector, defStyleAttr, defStyleRes);
    key = a.getString(R.styleable.Selector_selectorKey);
    sectionName = a.getString(R.styleable.Selector_selectorSection);
    binding.followsFocus = a.getBoolean(R.styleable.Selector_selectorFollowsFocus, false);
    binding.effects.durationMillis =
        checkDuration(a.getInt(R.styleable.Selector_selectorEffectDuration, 200));
    boolean checked = a.getBoolean(R.styleable.Selector_android_checked, false);
    boolean enabled = a.getBoolean(R.styleable.Selector_android_enabled, true);
    int content = a.getResourceId(R.styleable.Selector_selectorContent, 0);
    super.setClickable(a.getBoolean(R.styleable.Selector_android_clickable, true));
    super.setFocusable(a.getBoolean(R.styleable.Selector_android_focusable, true));
    a.recycle();

    super.setEnabled(enabled);
    if (checked) {
      binding.startChecked();
    }
    if (Build.VERSION.SDK_INT >= 26
        && super.getImportantForAutofill() == IMPORTANT_FOR_AUTOFILL_AUTO) {
      super.setImportantForAutofill(IMPORTANT_FOR_AUTOFILL_YES);
    }
    if (content != 0) {
      LayoutInflater.from(context).inflate(content, this);
    }
    ViewStates.register(this, binding::identity);
    constructed = true;
  }

  /**
   * Binds this view to an option, replacing any previous binding. The view takes on the option's
   * state without animating or calling its listeners. If the view was unbound and checked, the
   * option is {@linkplain Option#selectByDefault selected by default}. If it was unbound and
   * disabled, the option is disabled.
   */
  public final void bind(Option option) {
    binding.bind(requireNonNull(option, "option is null; call unbind() to show none"));
  }

  /**
   * Makes this a "select all" control that is checked, partial or unchecked to match the subset.
   */
  public final void bind(Subset subset) {
    binding.bind(requireNonNull(subset, "subset is null; call unbind() to show none"));
  }

  /** Makes this an independent, unchecked toggle again. The option does not change. */
  public final void unbind() {
    binding.bind((Option) null);
  }

  /** Returns the bound option, or null. */
  public final @Nullable Option getOption() {
    return binding.option();
  }

  @Override
  public final boolean isChecked() {
    return binding.isChecked();
  }

  /** Selects or deselects from code. The mode and rules may refuse. */
  @Override
  public final void setChecked(boolean checked) {
    binding.setChecked(checked);
  }

  @Override
  public final void toggle() {
    setChecked(!isChecked());
  }

  /** Whether this is bound to a subset that is partly selected. */
  public final boolean isPartial() {
    return binding.isPartial();
  }

  /** Enables or disables the bound option, or only this view if it has none. */
  @Override
  public void setEnabled(boolean enabled) {
    if (constructed) {
      binding.setEnabled(enabled);
    } else {
      showEnabled(enabled);
    }
  }

  /** Replaces all children with one view. */
  public final void setContent(View content) {
    if (content.getParent() != null && content.getParent() != this) {
      throw new IllegalArgumentException("The content has a parent. Remove it from there first.");
    }
    removeAllViews();
    addView(content);
    binding.effects.reapply();
  }

  /** Replaces all children with a layout. */
  public final void setContent(@LayoutRes int layout) {
    int old = getChildCount();
    LayoutInflater.from(getContext()).inflate(layout, this);
    removeViews(0, old);
    binding.effects.reapply();
  }

  /** Adds an effect, and applies it immediately for the current state. */
  public final void addEffect(SelectionEffect effect) {
    binding.effects.add(effect);
  }

  /** Removes an effect, after applying it with a fraction of 0. */
  public final void removeEffect(SelectionEffect effect) {
    binding.effects.remove(effect);
  }

  /** Returns the duration of the effects' animation, in milliseconds. */
  public final int getEffectDuration() {
    return binding.effects.durationMillis;
  }

  /** Sets {@code app:selectorEffectDuration}. */
  public final void setEffectDuration(int millis) {
    binding.effects.durationMillis = checkDuration(millis);
  }

  /** Adds a listener for changes of the checked state. It stays when the selector is rebound. */
  public final void addOnCheckedChangeListener(OnCheckedChangeListener listener) {
    if (!binding.listeners.contains(requireNonNull(listener, "listener is null"))) {
      binding.listeners.add(listener);
    }
  }

  /** Removes a listener. */
  public final void removeOnCheckedChangeListener(OnCheckedChangeListener listener) {
    binding.listeners.remove(listener);
  }

  /** Returns the option key that {@link SelectorLayout} and {@link Selectors#bindAll} use. */
  public final @Nullable String getKey() {
    return key;
  }

  /** Sets {@code app:selectorKey}. Call it before the selector is bound. */
  public final void setKey(@Nullable String key) {
    checkUnbound("selectorKey");
    this.key = key;
  }

  /** Returns the name of the section for {@link #getKey}, or null for the container's default. */
  public final @Nullable String getSectionName() {
    return sectionName;
  }

  /** Sets {@code app:selectorSection}. Call it before the selector is bound. */
  public final void setSectionName(@Nullable String sectionName) {
    checkUnbound("selectorSection");
    this.sectionName = sectionName;
  }

  /** Whether moving focus here with an arrow key selects the option, in a single-choice section. */
  public final boolean isFollowsFocus() {
    return binding.followsFocus;
  }

  /** Sets {@code app:selectorFollowsFocus}. */
  public final void setFollowsFocus(boolean followsFocus) {
    binding.followsFocus = followsFocus;
  }

  /**
   * Called when the selector is bound, and whenever its option may have changed. Override it to
   * show the option's label or data. It is first called on bind, measure or attach, so never before
   * a subclass's constructor has finished.
   */
  protected void onOptionChanged() {}

  /** Returns any text that a subclass draws itself, for screen readers and autofill. */
  protected CharSequence getDrawnText() {
    return "";
  }

  @Override
  public boolean performClick() {
    binding.choose();
    boolean handled = super.performClick();
    if (!handled) {
      // View.performClick plays the sound only if there is a click listener.
      playSoundEffect(SoundEffectConstants.CLICK);
    }
    return true;
  }

  @Override
  public void setPressed(boolean pressed) {
    super.setPressed(pressed && !(constructed && binding.isReadOnly()));
  }

  /** Sets a listener that receives every touch. Returning true does not prevent selection. */
  @SuppressLint("ClickableViewAccessibility") // This class does override performClick.
  @Override
  public void setOnTouchListener(@Nullable OnTouchListener listener) {
    super.setOnTouchListener(listener == null ? null : new TouchObserver(listener, binding));
  }

  @Override
  public boolean onInterceptTouchEvent(MotionEvent event) {
    return (event.getActionMasked() == MotionEvent.ACTION_DOWN
            && Touches.isBesideLink(this, event.getX(), event.getY()))
        || super.onInterceptTouchEvent(event);
  }

  @Override
  public boolean onKeyDown(int keyCode, KeyEvent event) {
    return RowOpening.onKey(this, binding.option(), event)
        || KeyNavigation.onKeyDown(binding, keyCode, event)
        || super.onKeyDown(keyCode, event);
  }

  @Override
  public boolean onKeyUp(int keyCode, KeyEvent event) {
    return RowOpening.onKey(this, binding.option(), event) || super.onKeyUp(keyCode, event);
  }

  @SuppressWarnings("NonApiType") // The platform's signature.
  @Override
  public void addFocusables(ArrayList<View> views, int direction, int focusableMode) {
    int from = views.size();
    super.addFocusables(views, direction, focusableMode);
    if (KeyNavigation.skips(binding, direction)) {
      views.subList(from, views.size()).remove(this);
    }
  }

  @Override
  protected int[] onCreateDrawableState(int extraSpace) {
    int[] state = super.onCreateDrawableState(extraSpace + DrawableStates.COUNT);
    return constructed ? mergeDrawableStates(state, DrawableStates.of(binding)) : state;
  }

  @Override
  protected void drawableStateChanged() {
    super.drawableStateChanged();
    SelectorContent.passDown(this, /* stateChanged= */ true);
  }

  @Override
  public void jumpDrawablesToCurrentState() {
    super.jumpDrawablesToCurrentState();
    if (constructed) {
      binding.effects.jump();
    }
  }

  @Override
  protected void onMeasure(int widthMeasureSpec, int heightMeasureSpec) {
    binding.start();
    // Adding content at any depth requests a layout, so this reaches all new content.
    SelectorContent.passDown(this, /* stateChanged= */ false);
    super.onMeasure(widthMeasureSpec, heightMeasureSpec);
  }

  @Override
  protected void onAttachedToWindow() {
    super.onAttachedToWindow();
    if (!binding.isBound()) {
      Members.adopt(this);
    }
    binding.onAttached();
    binding.start();
  }

  @Override
  protected void onDetachedFromWindow() {
    binding.onDetached();
    binding.effects.jump();
    super.onDetachedFromWindow();
  }

  @Override
  protected void onVisibilityChanged(View changedView, int visibility) {
    super.onVisibilityChanged(changedView, visibility);
    SectionViews sectionViews = constructed ? binding.sectionViews() : null;
    if (sectionViews != null) {
      sectionViews.invalidate();
    }
  }

  @Override
  protected void dispatchSaveInstanceState(SparseArray<Parcelable> container) {
    ViewStates.save(this, container, this::saveUnlessEmpty);
  }

  @Override
  protected void dispatchRestoreInstanceState(SparseArray<Parcelable> container) {
    ViewStates.restore(this, container, this::onRestoreInstanceState);
  }

  @Override
  protected @Nullable Parcelable onSaveInstanceState() {
    Parcelable state = super.onSaveInstanceState();
    return binding.isBound() ? state : ViewState.ofFlag(state, SAVED_CHECKED, isChecked());
  }

  @Override
  protected void onRestoreInstanceState(@Nullable Parcelable state) {
    super.onRestoreInstanceState(ViewState.superOf(state));
    if (!binding.isBound()) {
      setChecked(ViewState.valuesOf(state).getBoolean(SAVED_CHECKED, isChecked()));
      jumpDrawablesToCurrentState();
    }
  }

  @Override
  public CharSequence getAccessibilityClassName() {
    return OptionNode.role(constructed && binding.isSingle());
  }

  @Override
  public void onInitializeAccessibilityEvent(AccessibilityEvent event) {
    super.onInitializeAccessibilityEvent(event);
    event.setChecked(isChecked());
  }

  @Override
  public void onPopulateAccessibilityEvent(AccessibilityEvent event) {
    super.onPopulateAccessibilityEvent(event);
    if (getDrawnText().length() > 0) {
      event.getText().add(getDrawnText());
    }
  }

  @Override
  public void onInitializeAccessibilityNodeInfo(AccessibilityNodeInfo info) {
    super.onInitializeAccessibilityNodeInfo(info);
    binding.describe(AccessibilityNodeInfoCompat.wrap(info));
  }

  @Override
  public boolean performAccessibilityAction(int action, @Nullable Bundle arguments) {
    return RowOpening.onAction(this, binding.option(), action)
        || super.performAccessibilityAction(action, arguments);
  }

  @RequiresApi(26)
  @Override
  public int getAutofillType() {
    // RecyclerView excludes its rows from autofill. Returning NONE stops the framework from
    // tracking them as they scroll.
    return isEnabled() && !binding.isReadOnly() && isImportantForAutofill()
        ? AUTOFILL_TYPE_TOGGLE
        : AUTOFILL_TYPE_NONE;
  }

  @RequiresApi(26)
  @Override
  public @Nullable AutofillValue getAutofillValue() {
    return isEnabled() ? AutofillValue.forToggle(isChecked()) : null;
  }

  @RequiresApi(26)
  @Override
  public void autofill(AutofillValue value) {
    if (value.isToggle() && value.getToggleValue() != isChecked()) {
      binding.choose();
    }
  }

  final void showEnabled(boolean enabled) {
    super.setEnabled(enabled);
  }

  /**
   * Skips empty state. A SelectorLayout gives every member an id, but most have nothing to save.
   */
  private @Nullable Parcelable saveUnlessEmpty() {
    Parcelable state = onSaveInstanceState();
    return binding.owner() != null && AbsSavedState.EMPTY_STATE.equals(state) ? null : state;
  }

  private void checkUnbound(String attribute) {
    if (binding.isBound()) {
      throw new IllegalStateException(
          "Set " + attribute + " before the selector is bound or added to a SelectorLayout.");
    }
  }

  private static int checkDuration(int millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("selectorEffectDuration cannot be negative: " + millis);
    }
    return millis;
  }

  /** Listener for changes of a selector's checked state, from any cause. */
  @FunctionalInterface
  public interface OnCheckedChangeListener {
    /** Called after all views are updated, and before the group's listeners. */
    void onCheckedChanged(Selector selector, boolean checked);
  }
}
