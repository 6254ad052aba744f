package dev.anyselect.gallery;

import android.os.Bundle;
import android.text.TextUtils;
import android.view.View;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Option;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.rule.Condition;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Rules;
import dev.anyselect.view.Messages;
import dev.anyselect.view.SavedSelection;
import dev.anyselect.view.Selectors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each rule is one line, and the errors show on submit. */
public final class SurveyActivity extends RecipeActivity {
  private final SelectorGroup survey = new SelectorGroup();

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.survey);
    Section travel = survey.section("travel");
    Section parking = survey.section("parking");
    Section wishes = survey.section("wishes");
    wishes.setMode(ChoiceMode.multiple());
    Selectors.bindAll(findViewById(R.id.scroller), survey);
    Selectors.bindText(findViewById(R.id.other), wishes.option("other"));

    survey.addRule(Rules.required(travel));
    survey.addRule(Rules.required(parking));
    survey.addRule(Rules.onlyWhen(parking, Condition.selected(travel, "car")));
    survey.addRule(Count.between(1, 3).forSection(wishes));
    survey.addRule(Rules.noneOfThese(wishes.option("none")));
    survey.addRule(Rules.textRequired(wishes.option("other")));
    SavedSelection.keep(this, "survey", survey);

    survey.addRefusalListener(refusal -> showResult(Messages.describe(this, refusal.getReason())));
    survey.addListener(change -> findViewById(R.id.result).setVisibility(View.GONE));
    findViewById(R.id.submit).setOnClickListener(view -> submit());
  }

  private void submit() {
    if (survey.validate(reason -> Messages.describe(this, reason))) {
      List<String> answers = new ArrayList<>();
      for (Option option : survey.getSelectedInOptionOrder()) {
        answers.add(option.getText().isEmpty() ? option.getKey() : option.getText());
      }
      showResult(getString(R.string.survey_thanks, TextUtils.join(", ", answers)));
    }
  }
}
