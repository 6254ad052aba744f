package dev.anyselect.gallery;

import static java.util.Arrays.asList;

import android.os.Bundle;
import android.widget.ImageView;
import dev.anyselect.Option;
import dev.anyselect.SelectorGroup;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Variants;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.Selectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Product variants: only combinations in stock can be chosen, and all of them can. */
public final class ShirtsActivity extends RecipeActivity {
  private static final List<Shirt> STOCK =
      asList(
          new Shirt(4, "red", "s", "short"),
          new Shirt(9, "red", "m", "short"),
          new Shirt(2, "blue", "m", "long"),
          new Shirt(7, "blue", "l", "short"),
          new Shirt(5, "blue", "l", "long"),
          new Shirt(1, "green", "xl", "long"));

  private final SelectorGroup shop = new SelectorGroup();

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.shirts);
    Selectors.bindAll(findViewById(R.id.scroller), shop);

    Variants<Shirt> variants = new Variants<>(shop.getSections(), STOCK, shirt -> shirt.keys);
    shop.addRule(variants);
    shop.addRule(Count.atLeast(3));
    shop.addCompletenessListener(findViewById(R.id.buy)::setEnabled);
    findViewById(R.id.buy).setOnClickListener(view -> shop.clear());
    shop.addListener(change -> show(variants.getMatch()));
    show(null);
    SavedSelection.keep(this, "shop", shop);
  }

  private void show(@Nullable Shirt match) {
    showResult(
        match == null
            ? getString(R.string.shirts_none)
            : getResources().getQuantityString(R.plurals.shirts_stock, match.left, match.left));
    Option colour = shop.section("colour").getLatestSelected();
    int[] tints = {R.color.shirt_red, R.color.shirt_blue, R.color.shirt_green};
    this.<ImageView>findViewById(R.id.shirt)
        .setImageTintList(
            getColorStateList(colour == null ? R.color.outline : tints[colour.getPosition()]));
  }

  private static final class Shirt {
    final int left;
    final List<String> keys;

    Shirt(int left, String... keys) {
      this.left = left;
      this.keys = asList(keys);
    }
  }
}
