package dev.anyselect.gallery;

import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.view.View;
import android.widget.CompoundButton;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.recycler.FormAdapter;
import dev.anyselect.view.Messages;
import dev.anyselect.view.SavedSelection;
import org.jspecify.annotations.Nullable;

/**
 * A long form in one recycled list. {@link HomeQuestions} and {@link Household} have the questions.
 */
public final class HouseholdActivity extends RecipeActivity {
  private static final String MEMBERS = "members";
  private static final String LONG = "long";
  private static final String ROOMS = "rooms";

  private final SelectorGroup group = new SelectorGroup();
  private final LinearLayoutManager layout = new LinearLayoutManager(this);

  private @Nullable HomeQuestions home;
  private int members;
  private boolean longInterview;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.household);
    Household form = new Household(group, getResources());
    longInterview = state == null || state.getBoolean(LONG);
    members = state == null ? 1 : state.getInt(MEMBERS);
    home =
        new HomeQuestions(group, getResources(), state == null ? "" : state.getString(ROOMS, ""));
    form.askForPlace();
    for (int number = 1; number <= members; number++) {
      form.askAboutMember(number);
    }
    form.askAboutRooms(() -> longInterview);
    SavedSelection.keep(this, "household", group);

    FormAdapter adapter = home.newAdapter();
    adapter.setRequiredShown(true);
    adapter.setSectionOrder(Household::compare);
    RecyclerView list = findViewById(R.id.list);
    list.setLayoutManager(layout);
    list.setAdapter(adapter);
    CompoundButton length = findViewById(R.id.long_interview);
    length.setChecked(longInterview);
    length.setOnCheckedChangeListener(
        (button, checked) -> {
          longInterview = checked;
          group.recheck();
        });
    findViewById(R.id.add)
        .setOnClickListener(view -> scrollTo(adapter.positionOf(form.askAboutMember(++members))));
    findViewById(R.id.remove).setOnClickListener(view -> removeMember(form));
    findViewById(R.id.submit).setOnClickListener(view -> submit(adapter));
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putInt(MEMBERS, members);
    state.putString(ROOMS, requireNonNull(home).rooms());
    state.putBoolean(LONG, longInterview);
  }

  private void scrollTo(int position) {
    layout.scrollToPositionWithOffset(position, 0);
  }

  private void removeMember(Household form) {
    if (members > 0) {
      form.removeMember(members--);
    }
  }

  private void submit(FormAdapter adapter) {
    if (!group.validate(reason -> Messages.describe(this, reason))) {
      scrollTo(adapter.positionOfFirstProblem());
      return;
    }
    for (Section section : group.getSections()) {
      section.setReadOnly(true);
    }
    findViewById(R.id.actions).setVisibility(View.GONE);
    showResult(getString(R.string.household_thanks));
  }
}
