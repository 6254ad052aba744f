package dev.anyselect.view.internal.text;

import android.content.Context;
import android.content.ContextWrapper;
import android.content.res.Resources;
import android.content.res.XmlResourceParser;
import android.graphics.Typeface;
import android.os.Build;
import android.util.TypedValue;
import android.widget.TextView;
import androidx.annotation.StyleRes;
import androidx.core.content.res.ResourcesCompat;
import java.io.IOException;
import java.util.Objects;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;

/** Loads the font resources that a {@code TextView} would block on, or cannot load. */
final class Fonts {
  private Fonts() {}

  /** Whether a font comes from a provider, which may be slow or missing. */
  static boolean isDownloadable(Resources resources, TypedValue font) {
    if (font.resourceId == 0 || !String.valueOf(font.string).endsWith(".xml")) {
      return false;
    }
    try (XmlResourceParser xml = resources.getXml(font.resourceId)) {
      while (xml.getEventType() != XmlPullParser.START_TAG
          && xml.next() != XmlPullParser.END_DOCUMENT) {}
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        if (xml.getAttributeName(i).equals("fontProviderAuthority")) {
          return true;
        }
      }
      return false;
    } catch (IOException | XmlPullParserException e) {
      return false;
    }
  }

  /**
   * Sets a text appearance. A restricted context stops the view blocking on a downloadable font.
   */
  @SuppressWarnings("deprecation") // Only this form takes a context.
  static void setAppearance(
      TextView view,
      Context context,
      @StyleRes int appearance,
      TypedValue font,
      Runnable onLoaded) {
    boolean downloadable = isDownloadable(context.getResources(), font);
    view.setTextAppearance(
        new ContextWrapper(context) {
          @Override
          public boolean isRestricted() {
            return downloadable || super.isRestricted();
          }
        },
        appearance);
    load(view, context, font, downloadable, onLoaded);
  }

  /**
   * Sets the view's font, now or when it has loaded. If loading fails, the view keeps the default.
   */
  static void load(
      TextView view, Context context, TypedValue font, boolean downloadable, Runnable onLoaded) {
    if (!String.valueOf(font.string).startsWith("res/")
        || (!downloadable && Build.VERSION.SDK_INT >= 26)) {
      return;
    }
    Typeface fallback = view.getTypeface();
    int style = fallback == null ? Typeface.NORMAL : fallback.getStyle();
    Typeface ready =
        downloadable
            ? ResourcesCompat.getCachedFont(context, font.resourceId)
            : ResourcesCompat.getFont(context, font.resourceId);
    if (ready != null) {
      view.setTypeface(ready, style);
      return;
    }
    ResourcesCompat.getFont(
        context,
        font.resourceId,
        new ResourcesCompat.FontCallback() {
          @Override
          public void onFontRetrieved(Typeface typeface) {
            if (Objects.equals(view.getTypeface(), fallback)) {
              view.setTypeface(typeface, style);
              onLoaded.run();
            }
          }

          @Override
          public void onFontRetrievalFailed(int reason) {}
        },
        /* handler= */ null);
  }
}
