package dev.anyselect.recycler;

import android.view.KeyEvent;
import android.view.View;
import androidx.core.view.OneShotPreDrawListener;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.Subset;
import dev.anyselect.view.Selector;
import dev.anyselect.view.Selectors;
import java.util.List;

/** Makes Home and End reach the ends of a section, whose rows may not exist yet. */
final class EndKeys implements View.OnKeyListener {
  private final RecyclerView.ViewHolder holder;

  EndKeys(RecyclerView.ViewHolder holder) {
    this.holder = holder;
  }

  @Override
  public boolean onKey(View row, int keyCode, KeyEvent event) {
    boolean end = keyCode == KeyEvent.KEYCODE_MOVE_END;
    Option from = Selectors.getOption(row);
    if ((!end && keyCode != KeyEvent.KEYCODE_MOVE_HOME)
        || from == null
        || from.getShownPosition() < 0
        || holder.getAbsoluteAdapterPosition() == RecyclerView.NO_POSITION
        || !(row.getParent() instanceof RecyclerView list)) {
      return false;
    }
    List<Option> shown = from.getSection().getShown();
    int index = end ? shown.size() - 1 : 0;
    while (shown.get(index) != from && !shown.get(index).isEnabled()) {
      index += end ? -1 : 1;
    }
    int position = holder.getAbsoluteAdapterPosition() - from.getShownPosition() + index;
    list.scrollToPosition(position);
    OneShotPreDrawListener.add(
        list,
        () -> {
          RecyclerView.ViewHolder target = list.findViewHolderForAdapterPosition(position);
          if (target != null) {
            target.itemView.requestFocus();
          }
        });
    Option to = shown.get(index);
    if (!from.getSection().getMode().isSingle() && event.isShiftPressed()) {
      Subset.range(from, to).setSelectedByUser(true);
    } else if (from.getSection().getMode().isSingle()
        && ((Selector) row).isFollowsFocus()
        && !to.isSelected()) {
      to.choose();
    }
    return true;
  }
}
