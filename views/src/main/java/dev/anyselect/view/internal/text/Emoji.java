package dev.anyselect.view.internal.text;

import static java.util.Objects.requireNonNull;

import androidx.emoji2.text.EmojiCompat;
import java.lang.ref.WeakReference;

/** Passes text through EmojiCompat, if the app has it and has set it up. */
final class Emoji {
  /** No emoji lies below the copyright sign, and a keycap ends above it. */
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
   * If the emoji font is still loading, this leaves the text alone and has the block show it again
   * later.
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
      TextBlock waiting = block.get();
      if (waiting != null) {
        waiting.showAgain();
      }
    }
  }
}
