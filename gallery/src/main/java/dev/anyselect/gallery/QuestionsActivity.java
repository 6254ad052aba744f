package dev.anyselect.gallery;

import android.os.Bundle;
import android.view.ViewGroup;
import android.widget.TextView;
import androidx.recyclerview.widget.LinearLayoutManager;
import androidx.recyclerview.widget.RecyclerView;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.SectionHeader;
import dev.anyselect.view.Selector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An app's own adapter, in which each recycled row shows a section of its own. */
public final class QuestionsActivity extends RecipeActivity {
  private static final int SIZE = 200;

  private final SelectorGroup answers = new SelectorGroup();

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.questions);
    List<String> topics = words(R.array.questions_topics);
    for (int i = 0; i < SIZE; i++) {
      Section question = answers.section("q" + (i + 1));
      question.setLabel(
          getString(
              R.string.questions_question,
              i + 1,
              topics.get(i % topics.size()),
              101 + i / topics.size()));
      question.setOptions(words(R.array.questions_answers), WORDS);
    }
    RecyclerView list = findViewById(R.id.list);
    list.setLayoutManager(new LinearLayoutManager(this));
    list.setAdapter(new Questions());

    answers.addListener(change -> showProgress());
    showProgress();
    SavedSelection.keep(this, "answers", answers);
  }

  private void showProgress() {
    this.<TextView>findViewById(R.id.progress)
        .setText(getString(R.string.questions_progress, answers.getSelectedCount(), SIZE));
  }

  private final class Questions extends RecyclerView.Adapter<RecyclerView.ViewHolder> {
    private final List<Section> sections = answers.getSections();

    @Override
    public int getItemCount() {
      return sections.size();
    }

    @Override
    public RecyclerView.ViewHolder onCreateViewHolder(ViewGroup parent, int viewType) {
      return new RecyclerView.ViewHolder(
          getLayoutInflater().inflate(R.layout.questions_row, parent, false)) {};
    }

    @Override
    public void onBindViewHolder(RecyclerView.ViewHolder holder, int position) {
      Section section = sections.get(position);
      holder.itemView.<SectionHeader>findViewById(R.id.question).bind(section);
      ViewGroup chips = holder.itemView.findViewById(R.id.options);
      for (Option option : section.getOptions()) {
        ((Selector) chips.getChildAt(option.getPosition())).bind(option);
      }
    }
  }
}
