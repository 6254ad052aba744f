package dev.anyselect;

enum StockMode implements ChoiceMode {
  SINGLE,
  SINGLE_OR_NONE,
  MULTIPLE;

  @Override
  public void apply(Draft draft, Option option, boolean selected) {
    if (selected) {
      if (isSingle()) {
        draft.clear(option.getSection());
      }
      draft.select(option);
    } else if (this != SINGLE || !draft.isFromUser()) {
      draft.deselect(option);
    }
  }

  @Override
  public boolean isSingle() {
    return this != MULTIPLE;
  }
}
