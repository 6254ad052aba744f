package com.example.consumer;

import android.os.Bundle;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.recycler.SelectorAdapter;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.SelectorLayout;
import dev.anyselect.view.look.RowSelector;
import java.util.Arrays;

/** Uses the three Java artifacts, and shows its order as its title. */
public final class OrderActivity extends Screen {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.order);
    SelectorGroup order = this.<SelectorLayout>findViewById(R.id.size).getGroup();
    Section extras = new SelectorGroup().section("extras");
    extras.setMode(ChoiceMode.multiple());
    extras.getGroup().addRule(Count.atMost(2).forSection(extras).whenFull(Overflow.DROP_OLDEST));

    SelectorAdapter<String> adapter =
        new SelectorAdapter<>(
            extras, new Mapping<>(name -> name, name -> name), parent -> new RowSelector(this));
    adapter.submitList(Arrays.asList("egg", "nori", "corn"));
    RecyclerView list = findViewById(R.id.extras);
    list.setLayoutManager(new LinearLayoutManager(this));
    list.setAdapter(adapter);
    list.setTag("extras");

    Runnable show = () -> setTitle(order.getSelected() + " " + extras.getSelected());
    order.addListener(change -> show.run());
    extras.getGroup().addListener(change -> show.run());
    SavedSelection.keep(this, "extras", extras.getGroup());
    show.run();
  }
}
