package dev.anyselect.view;

/** The drawable states that a selector adds to a view's own. */
final class DrawableStates {
  static final int COUNT = 3;

  private static final int CHECKABLE = android.R.attr.state_checkable;
  private static final int CHECKED = android.R.attr.state_checked;
  private static final int UNAVAILABLE = R.attr.selectorStateUnavailable;

  private static final int[] PARTIAL = {CHECKABLE, R.attr.selectorStatePartial};
  private static final int[][] OTHERS = {
    {CHECKABLE}, {CHECKABLE, CHECKED}, {CHECKABLE, UNAVAILABLE}, {CHECKABLE, CHECKED, UNAVAILABLE}
  };

  private DrawableStates() {}

  static int[] of(SelectorBinding binding) {
    return binding.isPartial()
        ? PARTIAL
        : OTHERS[(binding.isChecked() ? 1 : 0) + (binding.isAvailable() ? 0 : 2)];
  }
}
