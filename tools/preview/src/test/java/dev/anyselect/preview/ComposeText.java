package dev.anyselect.preview;

import android.view.View;
import androidx.compose.ui.node.RootForTest;
import androidx.compose.ui.semantics.SemanticsActions;
import androidx.compose.ui.semantics.SemanticsNode;
import androidx.compose.ui.semantics.SemanticsOwnerKt;
import androidx.compose.ui.text.TextLayoutResult;
import dev.anyselect.device.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One piece of text in Compose content. */
record ComposeText(SemanticsNode node, TextLayoutResult layout) {
  /** Describes each piece of text below a view that is clipped or overlaps another. */
  static List<String> faults(View root) {
    List<ComposeText> texts = below(root);
    List<String> faults = new ArrayList<>();
    for (ComposeText text : texts) {
      for (ComposeText earlier : texts.subList(0, texts.indexOf(text))) {
        if (text.node.getBoundsInWindow().overlaps(earlier.node.getBoundsInWindow())) {
          faults.add(text + " overlaps " + earlier);
        }
      }
      if (text.isClipped()) {
        faults.add(text + " is clipped");
      }
    }
    return faults;
  }

  @Override
  public String toString() {
    return "'" + layout.getLayoutInput().getText() + "'";
  }

  /** Whether lines are lost, or one is wider than the part of the text that is drawn. */
  private boolean isClipped() {
    float drawn = node.getBoundsInWindow().getWidth();
    return layout.getDidOverflowHeight()
        || IntStream.range(0, layout.getLineCount())
            .anyMatch(
                line ->
                    layout.isLineEllipsized(line)
                        || (drawn > 0
                            && layout.getLineRight(line) - layout.getLineLeft(line) > drawn + 1));
  }

  private static List<ComposeText> below(View root) {
    var action = SemanticsActions.INSTANCE.getGetTextLayoutResult();
    List<ComposeText> texts = new ArrayList<>();
    for (View view : Views.all(root, View.class)) {
      if (view instanceof RootForTest compose) {
        for (SemanticsNode node :
            SemanticsOwnerKt.getAllSemanticsNodes(compose.getSemanticsOwner(), false, true)) {
          List<TextLayoutResult> layouts = new ArrayList<>();
          if (node.getLayoutInfo().isPlaced() && node.getConfig().contains(action)) {
            node.getConfig().get(action).getAction().invoke(layouts);
          }
          // An empty field draws no text, and lies under its placeholder.
          layouts.removeIf(layout -> layout.getLayoutInput().getText().length() == 0);
          layouts.forEach(layout -> texts.add(new ComposeText(node, layout)));
        }
      }
    }
    return texts;
  }
}
