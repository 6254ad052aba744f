package dev.anyselect.view.internal.text;

import static java.util.Objects.requireNonNull;

import androidx.emoji2.text.EmojiCompat;
import java.lang.ref.WeakReference;

/** Passes text through EmojiCompat, if the app has it and has set it up. */
final class Emoji {
  /** No emoji is below the copyright sign. A keycap starts below it, but ends above it. */
  private static final char FIRST = '©';

  private static final boolean PRESENT = isPresent();

  private Emoji() {}

  static boolean mayChange(CharSequence text) {
    for (int i = 0; PRESENT && i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= FIRST && (!Character.isLetter(c) || c == 'ℹ')) {
        return EmojiCompat.isConfigured();
      }
    }
    return false;
  }

  /**
   * Returns the text with emoji spans. If the emoji font is still loading, returns it unchanged and
   * refreshes the block later.
   */
  static CharSequence process(CharSequence text, TextBlock block) {
    return mayChange(text) ? Loading.process(text, block) : text;
  }

  private static boolean isPresent() {
    try {
      Class.forName("androidx.emoji2.text.EmojiCompat", false, Emoji.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static final class Loading extends EmojiCompat.InitCallback {
    private final WeakReference<TextBlock> block;

    Loading(TextBlock block) {
      this.block = new WeakReference<>(block);
    }

    static CharSequence process(CharSequence text, TextBlock block) {
      EmojiCompat emoji = EmojiCompat.get();
      if (emoji.getLoadState() == EmojiCompat.LOAD_STATE_SUCCEEDED) {
        return requireNonNull(emoji.process(text));
      }
      if (emoji.getLoadState() != EmojiCompat.LOAD_STATE_FAILED) {
        emoji.registerInitCallback(new Loading(block));
      }
      return text;
    }

    @Override
    public void onInitialized() {
      TextBlock target = block.get();
      if (target != null) {
        target.refreshText();
      }
    }
  }
}
