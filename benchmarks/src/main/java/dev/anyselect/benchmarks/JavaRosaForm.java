package dev.anyselect.benchmarks;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.javarosa.core.model.FormDef;
import org.javarosa.core.model.FormIndex;
import org.javarosa.core.model.data.SelectOneData;
import org.javarosa.core.model.instance.InstanceInitializationFactory;
import org.javarosa.form.api.FormEntryController;
import org.javarosa.form.api.FormEntryModel;
import org.javarosa.xform.parse.XFormParser;
import org.javarosa.xform.util.XFormUtils;

/** The same {@link Form} in JavaRosa, which is ODK's form engine. */
final class JavaRosaForm {
  private final FormEntryModel model;
  private final FormEntryController controller;
  private final List<FormIndex> questions = new ArrayList<>();
  private final List<List<SelectOneData>> answers = new ArrayList<>();
  private final boolean[] open = new boolean[10];

  JavaRosaForm(int size) {
    FormDef form = parse(xml(size));
    form.initialize(true, new InstanceInitializationFactory());
    model = new FormEntryModel(form);
    controller = new FormEntryController(model);
    FormIndex index = FormIndex.createBeginningOfFormIndex();
    for (int i = 0; i < size; i++) {
      index = model.incrementIndex(index);
      questions.add(index);
      answers.add(
          model.getQuestionPrompt(index).getSelectChoices().stream()
              .map(choice -> new SelectOneData(choice.selection()))
              .toList());
    }
  }

  /** Opens or closes one of the first ten follow-ups. */
  void tap(int turn) {
    int pair = turn % 10;
    open[pair] = !open[pair];
    controller.answerQuestion(
        questions.get(2 * pair),
        answers.get(2 * pair).get(open[pair] ? 0 : 1),
        /* midSurvey= */ true);
  }

  void checkFollowUps() {
    for (int pair = 0; pair < open.length; pair++) {
      Figure.check(
          model.isIndexRelevant(questions.get(2 * pair + 1)) == open[pair],
          "JavaRosa's follow-up followed");
    }
  }

  private static FormDef parse(String xml) {
    try {
      return XFormUtils.getFormFromInputStream(
          new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    } catch (XFormParser.ParseException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String xml(int size) {
    StringBuilder fields = new StringBuilder();
    StringBuilder binds = new StringBuilder();
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < size; i++) {
      String relevant = i % 2 == 0 ? "" : " relevant=\"/data/q%d = 'a'\"".formatted(i - 1);
      fields.append("<q%d/>".formatted(i));
      binds.append("<bind nodeset='/data/q%d' required='true()'%s/>".formatted(i, relevant));
      body.append("<select1 ref='/data/q%d'><label>Question</label>".formatted(i));
      for (String key : Form.KEYS) {
        body.append("<item><label>%s</label><value>%s</value></item>".formatted(key, key));
      }
      body.append("</select1>");
    }
    return """
      <h:html xmlns="http://www.w3.org/2002/xforms" xmlns:h="http://www.w3.org/1999/xhtml">
        <h:head>
          <h:title>Form</h:title>
          <model><instance><data id="form">%s</data></instance>%s</model>
        </h:head>
        <h:body>%s</h:body>
      </h:html>
      """
        .formatted(fields, binds, body);
  }
}
