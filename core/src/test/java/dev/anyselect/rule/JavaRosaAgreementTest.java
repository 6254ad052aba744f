package dev.anyselect.rule;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anyselect.Rule;
import dev.anyselect.SelectorGroup;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.javarosa.core.model.FormDef;
import org.javarosa.core.model.FormIndex;
import org.javarosa.core.model.data.IAnswerData;
import org.javarosa.core.model.data.SelectOneData;
import org.javarosa.core.model.instance.InstanceInitializationFactory;
import org.javarosa.form.api.FormEntryController;
import org.javarosa.form.api.FormEntryModel;
import org.javarosa.xform.util.XFormUtils;
import org.junit.Test;

/** Plays seeded taps in random forms, beside ODK's JavaRosa, which keeps hidden answers too. */
public final class JavaRosaAgreementTest {
  private static final int QUESTIONS = 8;
  private static final List<String> KEYS = List.of("a", "b", "c");

  /** One condition, for the library and as XPath. */
  private record Relevance(Function<SelectorGroup, Condition> condition, String xpath) {}

  @Test
  public void questionsAndAnswersMatchJavaRosaAfterEveryTap() throws Exception {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      List<Relevance> form =
          IntStream.range(0, QUESTIONS).mapToObj(i -> relevance(random, i, 2)).toList();
      FormEntryModel model = parse(form);
      List<FormIndex> indexes = new ArrayList<>();
      for (FormIndex index = FormIndex.createBeginningOfFormIndex(); indexes.size() < QUESTIONS; ) {
        index = model.incrementIndex(index);
        indexes.add(index);
      }
      SelectorGroup group = build(form, random);
      for (int step = 0; step < 60; step++) {
        int question = random.nextInt(QUESTIONS);
        int answer = random.nextInt(KEYS.size());
        group.section("q" + question).option(KEYS.get(answer)).choose();
        FormIndex index = indexes.get(question);
        if (model.isIndexRelevant(index)) {
          SelectOneData data =
              new SelectOneData(
                  model.getQuestionPrompt(index).getSelectChoices().get(answer).selection());
          new FormEntryController(model).answerQuestion(index, data, /* midSurvey= */ true);
        }
        if (random.nextInt(6) == 0) {
          byte[] saved = group.saveState();
          group = build(form, random);
          group.restoreState(saved);
        }
        assertWithMessage("seed %s, step %s", seed, step)
            .that(describe(group))
            .isEqualTo(indexes.stream().map(each -> describe(model, each)).toList());
      }
    }
  }

  private static List<String> describe(SelectorGroup group) {
    return group.getSections().stream()
        .map(section -> section.isApplicable() + " " + String.join("", section.getSelectedKeys()))
        .toList();
  }

  private static String describe(FormEntryModel model, FormIndex index) {
    boolean relevant = model.isIndexRelevant(index);
    IAnswerData answer = relevant ? model.getQuestionPrompt(index).getAnswerValue() : null;
    return relevant + " " + (answer == null ? "" : answer.getDisplayText());
  }

  private static SelectorGroup build(List<Relevance> form, Random random) {
    SelectorGroup group = new SelectorGroup();
    group.setKeepHiddenAnswers(true);
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < QUESTIONS; i++) {
      KEYS.forEach(group.section("q" + i)::option);
      rules.add(Rules.onlyWhen(group.section("q" + i), form.get(i).condition.apply(group)));
    }
    Collections.shuffle(rules, random);
    rules.forEach(group::addRule);
    return group;
  }

  private static Relevance relevance(Random random, int question, int depth) {
    if (question == 0) {
      return new Relevance(group -> Condition.allOf(), "true()");
    } else if (depth == 0 || random.nextInt(3) == 0) {
      return leaf(random, "q" + random.nextInt(question), KEYS.get(random.nextInt(KEYS.size())));
    }
    Relevance x = relevance(random, question, depth - 1);
    Relevance y = relevance(random, question, depth - 1);
    return switch (random.nextInt(4)) {
      case 0 ->
          new Relevance(group -> Condition.not(x.condition.apply(group)), "not(" + x.xpath + ")");
      case 1 ->
          new Relevance(
              group -> Condition.allOf(x.condition.apply(group), y.condition.apply(group)),
              "(%s and %s)".formatted(x.xpath, y.xpath));
      default ->
          new Relevance(
              group -> Condition.anyOf(x.condition.apply(group), y.condition.apply(group)),
              "(%s or %s)".formatted(x.xpath, y.xpath));
    };
  }

  private static Relevance leaf(Random random, String source, String key) {
    String isKey = "/data/%s = '%s'".formatted(source, key);
    Function<SelectorGroup, Condition> lambda =
        group -> () -> group.section(source).getSelectedKeys().contains(key);
    return switch (random.nextInt(4)) {
      case 0 ->
          new Relevance(
              group -> Condition.answered(group.section(source)), "/data/" + source + " != ''");
      case 1 -> new Relevance(lambda, isKey);
      case 2 ->
          new Relevance(
              group -> Condition.reading(List.of(group.section(source)), lambda.apply(group)),
              isKey);
      default -> new Relevance(group -> Condition.selected(group.section(source), key), isKey);
    };
  }

  private static FormEntryModel parse(List<Relevance> form) throws Exception {
    StringBuilder fields = new StringBuilder();
    StringBuilder binds = new StringBuilder();
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < QUESTIONS; i++) {
      fields.append("<q%d/>".formatted(i));
      binds.append("<bind nodeset='/data/q%d' relevant=\"%s\"/>".formatted(i, form.get(i).xpath));
      body.append("<select1 ref='/data/q%d'><label>Question</label>".formatted(i));
      KEYS.forEach(key -> body.append("<item><label>-</label><value>" + key + "</value></item>"));
      body.append("</select1>");
    }
    String xml =
        """
        <h:html xmlns="http://www.w3.org/2002/xforms" xmlns:h="http://www.w3.org/1999/xhtml">
          <h:head><model><instance><data id="form">%s</data></instance>%s</model></h:head>
          <h:body>%s</h:body>
        </h:html>
        """
            .formatted(fields, binds, body);
    FormDef parsed =
        XFormUtils.getFormFromInputStream(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    parsed.initialize(true, new InstanceInitializationFactory());
    return new FormEntryModel(parsed);
  }
}
