package dev.anyselect.view;

import android.content.Context;
import android.content.res.TypedArray;
import android.os.Parcelable;
import android.text.TextUtils;
import android.util.AttributeSet;
import android.util.SparseArray;
import android.view.LayoutInflater;
import android.view.View;
import android.widget.LinearLayout;
import android.widget.TextView;
import androidx.annotation.AttrRes;
import androidx.annotation.ColorInt;
import androidx.annotation.StyleRes;
import androidx.core.graphics.ColorUtils;
import androidx.core.view.ViewCompat;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.Watcher;
import dev.anyselect.view.internal.binding.HeaderBinding;
import dev.anyselect.view.internal.binding.ViewTree;
import dev.anyselect.view.internal.binding.ViewWatcher;
import dev.anyselect.view.internal.speech.Announcer;
import dev.anyselect.view.internal.state.Identity;
import dev.anyselect.view.internal.state.ViewStates;
import dev.anyselect.view.internal.theme.Material3;
import org.jspecify.annotations.Nullable;

/**
 * Shows a section's label, and below it the section's hint and error, if it has them. Screen
 * readers treat it as a heading, and the error is announced when it is set. Inside a {@link
 * SelectorLayout} it binds itself.
 */
public class SectionHeader extends LinearLayout {
  private final TextView label;
  private final TextView hint;
  private final TextView error;
  private final Watcher watcher =
      new ViewWatcher(this) {
        @Override
        protected void onRepaint(boolean restored) {
          show();
        }
      };

  /** Has errors announced even while none of the group's options is on screen. */
  private final Announcer.Source announcements =
      new Announcer.Source() {
        @Override
        protected @Nullable View shownView() {
          return canAnnounce(error) ? error : null;
        }
      };

  private @Nullable Section section;
  private @Nullable CharSequence text;
  private @Nullable String sectionName;
  private boolean requiredShown;
  private boolean boundByApp;
  private boolean hiddenBySection;

  /** Creates a header from code. */
  public SectionHeader(Context context) {
    this(context, null);
  }

  /** Creates a header from XML, styled by the theme's {@code selectorHeaderStyle}. */
  public SectionHeader(Context context, @Nullable AttributeSet attrs) {
    this(context, attrs, R.attr.selectorHeaderStyle);
  }

  /** Creates a header styled by a theme attribute. */
  public SectionHeader(Context context, @Nullable AttributeSet attrs, @AttrRes int defStyleAttr) {
    super(context, attrs, defStyleAttr, R.style.Widget_AnySelect_Header);
    LayoutInflater.from(context).inflate(R.layout.anyselect_header, this);
    label = (TextView) super.getChildAt(0);
    hint = (TextView) super.getChildAt(1);
    error = (TextView) super.getChildAt(2);
    ViewCompat.setAccessibilityHeading(label, true);
    ViewCompat.setAccessibilityHeading(this, true); // As a list's row, the whole view is one stop.

    TypedArray a =
        context.obtainStyledAttributes(
            attrs, R.styleable.SectionHeader, defStyleAttr, R.style.Widget_AnySelect_Header);
    text = a.getText(R.styleable.SectionHeader_android_text);
    sectionName = a.getString(R.styleable.SectionHeader_selectorSection);
    requiredShown = a.getBoolean(R.styleable.SectionHeader_selectorRequiredShown, false);
    Material3 material = Material3.of(context);
    int appearance = a.getResourceId(R.styleable.SectionHeader_android_textAppearance, 0);
    label.setTextAppearance(
        material != null && appearance == R.style.TextAppearance_AnySelect_Header
            ? material.textAppearance("TitleMedium")
            : appearance);
    boolean darkTheme = ColorUtils.calculateLuminance(error.getCurrentTextColor()) > 0.5;
    int red =
        context.getColor(
            darkTheme ? R.color.anyselect_error_on_dark : R.color.anyselect_error_on_light);
    error.setTextColor(
        a.getColor(
            R.styleable.SectionHeader_selectorErrorColor,
            material != null ? material.color("Error") : red));
    a.recycle();
    super.setTag(R.id.anyselect_binding, (HeaderBinding) this::bindByDefault);
    ViewStates.register(this, () -> Identity.ofView(this, label.getText()));
    show();
  }

  /** Shows a section. If this header has text of its own, that becomes the section's label. */
  public final void bind(Section section) {
    boundByApp = true;
    watch(section);
  }

  /** Returns the section that {@link SelectorLayout} and {@link Selectors#bindAll} bind this to. */
  public final @Nullable String getSectionName() {
    return sectionName;
  }

  /** Sets {@code app:selectorSection}. Call it before the header is bound. */
  public final void setSectionName(@Nullable String sectionName) {
    this.sectionName = sectionName;
  }

  /** Returns the label that is shown. */
  public final CharSequence getText() {
    return label.getText();
  }

  /** Sets {@code android:text}: the label of the section, now or when one is bound. */
  public final void setText(CharSequence text) {
    this.text = text;
    if (section != null && !section.isRemoved()) {
      section.setLabel(text);
    }
    show();
  }

  /** Sets {@code android:textAppearance}, which styles the label. */
  public final void setTextAppearance(@StyleRes int style) {
    label.setTextAppearance(style);
  }

  /**
   * Whether "Required" is shown below the label of a {@linkplain Section#isRequired required}
   * section.
   */
  public final boolean isRequiredShown() {
    return requiredShown;
  }

  /** Sets {@code app:selectorRequiredShown}. A screen reader says "Required" either way. */
  public final void setRequiredShown(boolean shown) {
    requiredShown = shown;
    show();
  }

  /** Returns the colour of the error. */
  public final @ColorInt int getErrorColor() {
    return error.getCurrentTextColor();
  }

  /** Sets {@code app:selectorErrorColor}. */
  public final void setErrorColor(@ColorInt int color) {
    error.setTextColor(color);
  }

  @Override
  protected void dispatchSaveInstanceState(SparseArray<Parcelable> container) {
    ViewStates.save(this, container, this::onSaveInstanceState);
  }

  @Override
  protected void dispatchRestoreInstanceState(SparseArray<Parcelable> container) {
    ViewStates.restore(this, container, this::onRestoreInstanceState);
  }

  private void bindByDefault(SelectorGroup group, String defaultName) {
    String name = sectionName != null ? sectionName : defaultName;
    // A section that the app has removed must not be created again by its header.
    boolean known =
        section != null && section.getGroup() == group && section.getName().equals(name);
    Section named = boundByApp ? null : known ? group.findSection(name) : group.section(name);
    if (named != null && named != section) {
      watch(named);
    }
  }

  private void watch(Section next) {
    section = next;
    boolean removed = next.isRemoved();
    if (text != null && !removed && !TextUtils.equals(text, next.getLabel())) {
      next.setLabel(text);
    }
    watcher.watch(next);
    announcements.setGroup(next.getGroup());
    show();
  }

  private void show() {
    show(label, section != null && section.getLabel() != null ? section.getLabel() : text);
    boolean hidden = section != null && section.isHidden();
    if (hidden != hiddenBySection) {
      hiddenBySection = hidden;
      setVisibility(hidden ? GONE : VISIBLE);
    }
    showHint();
    show(error, section == null ? null : section.getError());
    // The section's first option says whatever no header of that section shows.
    label.setTag(R.id.anyselect_header_of, section);
    hint.setTag(R.id.anyselect_header_of, section);
    error.setTag(R.id.anyselect_header_of, section);
  }

  private void showHint() {
    CharSequence own = section == null || section.getHint() == null ? "" : section.getHint();
    CharSequence required =
        section != null && section.isRequired()
            ? getResources().getText(R.string.anyselect_required)
            : "";
    boolean marked = requiredShown && required.length() > 0;
    show(
        hint,
        !marked ? own : own.length() == 0 ? required : TextUtils.concat(required, " · ", own));
    hint.setContentDescription(marked ? ViewTree.join(required, own) : null);
    label.setContentDescription(
        marked || required.length() == 0 ? null : ViewTree.join(label.getText(), required));
  }

  private static void show(TextView view, @Nullable CharSequence words) {
    if (!TextUtils.equals(view.getText(), words == null ? "" : words)) {
      view.setText(words);
    }
    view.setVisibility(TextUtils.isEmpty(words) ? GONE : VISIBLE);
  }
}
