package dev.anyselect.gallery;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.view.ViewGroup;
import androidx.annotation.StringRes;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Key;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.look.ChipSelector;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.look.StockSelector;
import java.text.NumberFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A menu: several sections with different modes in one group, and typed data on the options. */
public final class OrderActivity extends RecipeActivity {
  private static final Key<Integer> CENTS = new Key<>("cents");

  private final SelectorGroup order = new SelectorGroup();

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.order);
    Section soup = course(R.id.soup_question, "soup");
    add(R.id.soups, new RowSelector(this), soup.option("miso"), R.string.order_miso, 450);
    add(R.id.soups, new RowSelector(this), soup.option("pumpkin"), R.string.order_pumpkin, 520);

    Section main = course(R.id.main_question, "main");
    add(R.id.mains, new RowSelector(this), main.option("ramen"), R.string.order_ramen, 1250);
    add(R.id.mains, new RowSelector(this), main.option("curry"), R.string.order_curry, 1390);
    add(R.id.mains, new RowSelector(this), main.option("donburi"), R.string.order_donburi, 1100);

    Section extras = course(R.id.extras_question, "extras");
    extras.setMode(ChoiceMode.multiple());
    add(R.id.extras, new ChipSelector(this), extras.option("egg"), R.string.order_egg, 150);
    add(R.id.extras, new ChipSelector(this), extras.option("nori"), R.string.order_nori, 80);
    add(R.id.extras, new ChipSelector(this), extras.option("corn"), R.string.order_corn, 100);

    order.addListener(change -> showTotal());
    showTotal();
    SavedSelection.keep(this, "order", order);
  }

  private Section course(int headerId, String name) {
    this.<SectionHeader>findViewById(headerId).bind(order.section(name));
    return order.section(name);
  }

  private void add(int parentId, StockSelector view, Option dish, @StringRes int name, int cents) {
    dish.setLabel(getString(name));
    dish.set(CENTS, cents);
    view.setSubtitle(money(cents));
    view.bind(dish);
    this.<ViewGroup>findViewById(parentId).addView(view);
  }

  private void showTotal() {
    int total = 0;
    for (Option dish : order.getSelected()) {
      total += requireNonNull(dish.get(CENTS));
    }
    showResult(getString(R.string.order_total, money(total)));
  }

  private static String money(int cents) {
    return NumberFormat.getCurrencyInstance(Locale.US).format(cents / 100.0);
  }
}
