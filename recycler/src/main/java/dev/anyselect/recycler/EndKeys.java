package dev.anyselect.recycler;

import android.view.KeyEvent;
import android.view.View;
import androidx.core.view.OneShotPreDrawListener;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.view.Selector;
import dev.anyselect.view.Selectors;
import dev.anyselect.view.internal.range.KeyCommand;

/** Handles Home and End in a list, where the target row may not be laid out yet. */
final class EndKeys implements View.OnKeyListener {
  private final RecyclerView.ViewHolder holder;

  EndKeys(RecyclerView.ViewHolder holder) {
    this.holder = holder;
  }

  @Override
  public boolean onKey(View row, int keyCode, KeyEvent event) {
    Option from = Selectors.getOption(row);
    if (from == null
        || from.getShownPosition() < 0
        || holder.getAbsoluteAdapterPosition() == RecyclerView.NO_POSITION
        || !(row.getParent() instanceof RecyclerView list)) {
      return false;
    }
    KeyCommand command = new KeyCommand(from, event);
    Option to =
        command.jumps ? KeyCommand.endOf(from.getSection().getShown(), command.toLast) : null;
    if (to == null) {
      return false;
    }
    int position =
        holder.getAbsoluteAdapterPosition() - from.getShownPosition() + to.getShownPosition();
    list.scrollToPosition(position);
    OneShotPreDrawListener.add(
        list,
        () -> {
          RecyclerView.ViewHolder target = list.findViewHolderForAdapterPosition(position);
          if (target != null) {
            target.itemView.requestFocus();
          }
        });
    command.onArrival(to, ((Selector) row).isFollowsFocus());
    return true;
  }
}
