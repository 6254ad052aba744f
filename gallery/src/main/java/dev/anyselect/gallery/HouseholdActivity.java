package dev.anyselect.gallery;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.view.View;
import android.widget.CompoundButton;
import androidx.recyclerview.widget.ConcatAdapter;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.recycler.SectionHeaderAdapter;
import dev.anyselect.recycler.SelectorAdapter;
import dev.anyselect.view.Messages;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.look.RowSelector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A long form in one recycled list. {@link Household} has the rules. */
public final class HouseholdActivity extends RecipeActivity {
  private static final String MEMBERS = "members";
  private static final String LONG = "long";

  private final ConcatAdapter page = concat();
  private final ConcatAdapter members = concat();
  private final Map<Section, SectionHeaderAdapter> headers = new HashMap<>();

  private boolean longInterview;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.household);
    Household form = new Household(new SelectorGroup(), getResources());
    longInterview = state == null || state.getBoolean(LONG);
    page.addAdapter(rowsFor(form.askForPlace()));
    page.addAdapter(members);
    for (int i = state == null ? 1 : state.getInt(MEMBERS); i > 0; i--) {
      addMember(form);
    }
    page.addAdapter(rowsFor(form.askAboutRooms(() -> longInterview)));
    SavedSelection.keep(this, "household", form.group);

    RecyclerView list = findViewById(R.id.list);
    list.setLayoutManager(new LinearLayoutManager(this));
    list.setAdapter(page);
    CompoundButton length = findViewById(R.id.long_interview);
    length.setChecked(longInterview);
    length.setOnCheckedChangeListener(
        (button, checked) -> {
          longInterview = checked;
          form.group.recheck();
        });
    findViewById(R.id.add).setOnClickListener(view -> scrollTo(addMember(form)));
    findViewById(R.id.remove).setOnClickListener(view -> removeMember(form));
    findViewById(R.id.submit).setOnClickListener(view -> submit(form.group));
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putInt(MEMBERS, members.getAdapters().size());
    state.putBoolean(LONG, longInterview);
  }

  private Section addMember(Household form) {
    List<Section> questions = form.askAboutMember(members.getAdapters().size() + 1);
    members.addAdapter(rowsFor(questions));
    return questions.get(0);
  }

  private void removeMember(Household form) {
    int count = members.getAdapters().size();
    if (count > 0) {
      members.removeAdapter(members.getAdapters().get(count - 1));
      form.removeMember(count);
      headers.keySet().retainAll(new HashSet<>(form.group.getSections()));
    }
  }

  private void submit(SelectorGroup group) {
    if (group.validate(reason -> Messages.describe(this, reason))) {
      for (Section section : group.getSections()) {
        section.setReadOnly(true);
      }
      findViewById(R.id.actions).setVisibility(View.GONE);
      showResult(getString(R.string.household_thanks));
      return;
    }
    Section first = null;
    for (Section section : group.getProblems().keySet()) {
      first = first == null || positionOf(section) < positionOf(first) ? section : first;
    }
    scrollTo(requireNonNull(first));
  }

  private void scrollTo(Section section) {
    RecyclerView list = findViewById(R.id.list);
    ((LinearLayoutManager) requireNonNull(list.getLayoutManager()))
        .scrollToPositionWithOffset(positionOf(section), 0);
  }

  private int positionOf(Section section) {
    int position = 0;
    for (RecyclerView.Adapter<?> adapter : leavesOf(page)) {
      if (adapter.equals(headers.get(section))) {
        break;
      }
      position += adapter.getItemCount();
    }
    return position;
  }

  private ConcatAdapter rowsFor(List<Section> sections) {
    ConcatAdapter rows = concat();
    for (Section section : sections) {
      SectionHeaderAdapter header = new SectionHeaderAdapter(section);
      headers.put(section, header);
      rows.addAdapter(header);
      rows.addAdapter(new SelectorAdapter<>(section, WORDS, parent -> new RowSelector(this)));
    }
    return rows;
  }

  private static List<RecyclerView.Adapter<?>> leavesOf(RecyclerView.Adapter<?> adapter) {
    List<RecyclerView.Adapter<?>> leaves = new ArrayList<>();
    if (adapter instanceof ConcatAdapter concat) {
      for (RecyclerView.Adapter<?> part : concat.getAdapters()) {
        leaves.addAll(leavesOf(part));
      }
    } else {
      leaves.add(adapter);
    }
    return leaves;
  }

  /** All questions share their views, so few are ever made. */
  private static ConcatAdapter concat() {
    return new ConcatAdapter(new ConcatAdapter.Config.Builder().setIsolateViewTypes(false).build());
  }
}
