package dev.anyselect.recycler;

import android.view.ViewGroup;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Change;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.Selector;
import dev.anyselect.view.SelectorFactory;
import dev.anyselect.view.look.RowSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A list on screen, over a multiple section whose keys are numbers. */
abstract class ListFixture {
  static final Mapping<Item> ITEMS = new Mapping<>(item -> Integer.toString(item.id), Item::name);

  final Stage stage = new Stage();
  final SelectorGroup group = new SelectorGroup();
  final Section section = group.section("items");
  final List<Change> changes = new ArrayList<>();
  final List<String> binds = new ArrayList<>();
  final RecyclerView list = new RecyclerView(stage.activity);
  final SelectorAdapter<Item> adapter = adapterFor(section);

  record Item(int id, String name) {}

  ListFixture() {
    section.setMode(ChoiceMode.multiple());
    group.addListener(changes::add);
    adapter.submitList(items(0, 200));
    list.setLayoutManager(new LinearLayoutManager(stage.activity));
    list.setAdapter(adapter);
    stage.show(list);
  }

  final SelectorAdapter<Item> adapterFor(Section section) {
    return new SelectorAdapter<>(
        section,
        ITEMS,
        new SelectorFactory() {
          @Override
          public Selector create(ViewGroup parent) {
            return new RowSelector(parent.getContext());
          }

          @Override
          public void onBind(Selector selector, Option option) {
            binds.add(option.getItem(Item.class).name);
          }
        });
  }

  static List<Item> items(int from, int to) {
    return IntStream.range(from, to).mapToObj(id -> new Item(id, "Item " + id)).toList();
  }

  final Selector row(int position) {
    return (Selector) list.findViewHolderForAdapterPosition(position).itemView;
  }

  final void scrollTo(int position) {
    list.scrollToPosition(position);
    Time.settle();
  }

  final List<Integer> selected() {
    return group.getSelected().stream().map(option -> Integer.valueOf(option.getKey())).toList();
  }

  final List<String> checkedOnScreen() {
    return Views.all(list, Selector.class).stream()
        .filter(Selector::isChecked)
        .map(Views::textOf)
        .toList();
  }
}
