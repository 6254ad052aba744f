package dev.anyselect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Why a request was refused, or why an answer is not complete. Check the type with {@code
 * instanceof}, and handle unknown types too. Your own rules can use a plain {@code Reason} with a
 * message, or a subclass.
 */
public class Reason {
  private final @Nullable String message;

  /** Creates a reason without a message. */
  protected Reason() {
    this.message = null;
  }

  /** Creates a reason with a message to show to the user. */
  public Reason(String message) {
    this.message = Objects.requireNonNull(message, "message is null");
  }

  /** Returns the message to show to the user. It is null for the library's own reasons. */
  public final @Nullable String getMessage() {
    return message;
  }

  @Override
  public String toString() {
    return message != null ? message : getClass().getSimpleName();
  }

  /** Returns this reason as it applies to a section, which the rule need not know. */
  Reason in(@Nullable Section section) {
    boolean single = section != null && section.getMode().isSingle();
    return single && this instanceof TooFew tooFew && tooFew.minimum == 1
        ? TooFew.SINGLE_CHOICE
        : this;
  }

  /** The app has disabled the option, its section or its group. */
  public static final class Disabled extends Reason {}

  /** The request would change a section that is {@linkplain Section#setReadOnly read-only}. */
  public static final class ReadOnly extends Reason {}

  /** The option is not applicable, is out of stock, or requires one that cannot be selected. */
  public static final class Unavailable extends Reason {}

  /** The request needs an option to be both selected and not. */
  public static final class Conflict extends Reason {}

  /** A selected option needs the user's text, and has none. */
  public static final class TextMissing extends Reason {
    private final @Nullable Option option;

    /** Creates the reason without saying which option lacks its text. */
    public TextMissing() {
      option = null;
    }

    /** Creates the reason for an option. */
    public TextMissing(Option option) {
      this.option = Objects.requireNonNull(option, "option is null");
    }

    /** Returns the option whose field should show the error, or null if the rule names none. */
    public @Nullable Option getOption() {
      return option;
    }
  }

  /** The count would be above its maximum. */
  public static final class TooMany extends Reason {
    private final int maximum;

    /** Creates the reason for a maximum. */
    public TooMany(int maximum) {
      this.maximum = maximum;
    }

    /** Returns the most options that may be selected. */
    public int getMaximum() {
      return maximum;
    }
  }

  /** The count is, or would be, below its minimum. */
  public static final class TooFew extends Reason {
    static final TooFew SINGLE_CHOICE = new TooFew(1);

    private final int minimum;
    private final boolean exact;

    /** Creates the reason for a minimum. */
    public TooFew(int minimum) {
      this(minimum, /* exact= */ false);
    }

    /** Creates the reason for a minimum that, if {@code exact}, is also the maximum. */
    public TooFew(int minimum, boolean exact) {
      this.minimum = minimum;
      this.exact = exact;
    }

    /** Whether no more than the minimum is allowed, so a message should not say "at least". */
    public boolean isExact() {
      return exact;
    }

    /** Returns the fewest options that make a complete answer. */
    public int getMinimum() {
      return minimum;
    }

    /** Whether the section takes only one answer, so a message should not say "at least". */
    public boolean isSingleChoice() {
      return SINGLE_CHOICE.equals(this);
    }
  }
}
