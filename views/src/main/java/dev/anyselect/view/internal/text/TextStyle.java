package dev.anyselect.view.internal.text;

import android.content.Context;
import android.content.ContextWrapper;
import android.content.res.ColorStateList;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.util.AttributeSet;
import android.util.TypedValue;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import androidx.annotation.StyleRes;
import androidx.core.content.res.ResourcesCompat;
import dev.anyselect.view.R;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text style that results from a selector's XML attributes, style and theme. A real {@code
 * TextView} reads them, so every {@code TextView} attribute is supported.
 */
public final class TextStyle {
  /** The XML attributes that do not affect the text style. */
  private static final Pattern NOT_ABOUT_TEXT =
      Pattern.compile(
          "(layout_|padding|selector).*|id|tag|text|textColor|maxLines|icon|checked|enabled|visibility|contentDescription");

  /** The text colours of the app's own text appearance, or null. */
  public final @Nullable ColorStateList colors;

  public final int maxWidth;

  /** Null if each view needs a {@code TextView} of its own. */
  final @Nullable QuickText quick;

  private final int defStyleAttr;
  private final int defStyleRes;
  private final Resources.Theme theme;
  private final TypedValue font;
  private final boolean downloadable;
  private final boolean restricted;

  /**
   * Reads a style. With no {@code attrs}, any number of views may share the result.
   *
   * @param stockAppearance the text appearance in the library's default style
   * @param themeAppearance the theme's replacement for it, or 0
   */
  @SuppressWarnings("deprecation") // Apps still use android:onClick.
  public TextStyle(
      Context context,
      @Nullable AttributeSet attrs,
      int defStyleAttr,
      int defStyleRes,
      @StyleRes int stockAppearance,
      @StyleRes int themeAppearance) {
    this.defStyleAttr = defStyleAttr;
    this.defStyleRes = defStyleRes;
    Resources resources = context.getResources();
    int appearance =
        read(context.getTheme(), attrs, defStyleAttr, defStyleRes, android.R.attr.textAppearance)
            .resourceId;
    theme = themeFor(context, appearance == stockAppearance ? themeAppearance : 0);
    colors = appearance == stockAppearance ? null : colorsOf(context, appearance);
    TypedValue width = read(theme, attrs, defStyleAttr, defStyleRes, android.R.attr.maxWidth);
    maxWidth =
        width.type == TypedValue.TYPE_DIMENSION
            ? TypedValue.complexToDimensionPixelSize(width.data, resources.getDisplayMetrics())
            : Integer.MAX_VALUE;
    TypedValue family = read(theme, attrs, defStyleAttr, defStyleRes, android.R.attr.fontFamily);
    font = family.type != TypedValue.TYPE_NULL ? family : fontOf(theme, appearance);
    downloadable = Fonts.isDownloadable(resources, font);
    // A restricted context stops TextView blocking on its font, but forbids android:onClick.
    restricted =
        downloadable
            && read(theme, attrs, defStyleAttr, defStyleRes, android.R.attr.onClick).type
                == TypedValue.TYPE_NULL;
    boolean ready =
        !downloadable || ResourcesCompat.getCachedFont(context, font.resourceId) != null;
    quick = attrs == null && ready ? QuickText.of(newView(context, null, () -> {})) : null;
  }

  /** Whether a tag has no attribute that could change how its text is drawn. */
  public static boolean isPlain(@Nullable AttributeSet attrs) {
    for (int i = 0; attrs != null && i < attrs.getAttributeCount(); i++) {
      if (!NOT_ABOUT_TEXT.matcher(attrs.getAttributeName(i)).matches()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the text colours that an appearance itself sets, or null. */
  public static @Nullable ColorStateList colorsOf(Context context, @StyleRes int appearance) {
    TypedArray a = context.obtainStyledAttributes(appearance, new int[] {android.R.attr.textColor});
    ColorStateList colors = a.getColorStateList(0);
    a.recycle();
    return colors;
  }

  static TypedValue fontOf(Resources.Theme theme, @StyleRes int appearance) {
    return read(theme, null, 0, appearance, android.R.attr.fontFamily);
  }

  /** Makes a view that draws text and nothing else, for use with no parent. */
  TextView newView(Context context, @Nullable AttributeSet attrs, Runnable onFontLoaded) {
    Context themed =
        new ContextWrapper(context) {
          @Override
          public Resources.Theme getTheme() {
            return theme;
          }

          @Override
          public boolean isRestricted() {
            return restricted || super.isRestricted();
          }
        };
    TextView view = new TextView(themed, attrs, defStyleAttr, defStyleRes);
    view.setLayoutParams(
        new ViewGroup.LayoutParams(
            ViewGroup.LayoutParams.WRAP_CONTENT, ViewGroup.LayoutParams.WRAP_CONTENT));
    view.setTextAlignment(View.TEXT_ALIGNMENT_VIEW_START);
    view.setBackground(null);
    view.setForeground(null);
    view.setPaddingRelative(0, 0, 0, 0);
    view.setMinWidth(0);
    view.setMinimumWidth(0);
    view.setMinimumHeight(0);
    if (view.getMinLines() < 0) {
      view.setMinHeight(0);
    }
    if (view.getMaxEms() < 0) {
      view.setMaxWidth(Integer.MAX_VALUE);
    }
    Fonts.load(view, context, font, downloadable, onFontLoaded);
    return view;
  }

  /** Returns the context's theme, or a copy with this appearance and a usable link colour. */
  private static Resources.Theme themeFor(Context context, @StyleRes int appearance) {
    // An AppCompat overlay on a platform theme refers to a link colour that neither defines.
    boolean lacksLinkColor =
        !context
            .getTheme()
            .resolveAttribute(
                android.R.attr.textColorLink, new TypedValue(), /* resolveRefs= */ true);
    if (appearance == 0 && !lacksLinkColor) {
      return context.getTheme();
    }
    Resources.Theme copy = context.getResources().newTheme();
    copy.setTo(context.getTheme());
    // Applied to the theme, it overrides the default appearance but not the app's attributes.
    copy.applyStyle(appearance, /* force= */ false);
    if (lacksLinkColor) {
      copy.applyStyle(R.style.Base_AnySelect_LinkColor, /* force= */ true);
    }
    return copy;
  }

  private static TypedValue read(
      Resources.Theme theme,
      @Nullable AttributeSet attrs,
      int defStyleAttr,
      int defStyleRes,
      int attribute) {
    TypedArray a =
        theme.obtainStyledAttributes(attrs, new int[] {attribute}, defStyleAttr, defStyleRes);
    TypedValue value = new TypedValue();
    a.getValue(0, value);
    a.recycle();
    return value;
  }
}
