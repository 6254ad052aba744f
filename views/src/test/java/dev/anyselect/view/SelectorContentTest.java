package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.view.AppScreen.column;

import android.graphics.Rect;
import android.text.SpannableString;
import android.text.method.LinkMovementMethod;
import android.text.style.ClickableSpan;
import android.view.View;
import android.widget.RadioButton;
import android.widget.TextView;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Views;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(minSdk = 26)
public final class SelectorContentTest extends ScreenFixture {
  private final Selector card = new Selector(activity);

  @Test
  public void anUnclickableRadioButtonInsideASelectorShowsItsCheckedState() {
    RadioButton mark = new RadioButton(activity);
    mark.setClickable(false);
    show(column(activity, mark));
    Finger.tap(mark);
    assertThat(hasState(mark, android.R.attr.state_checked)).isTrue();
    assertThat(mark.isFocusable()).isFalse();
  }

  @Test
  public void aLinkOpensAndTheWordsBesideItSelect() {
    List<String> opened = new ArrayList<>();
    SpannableString words = new SpannableString("Terms apply to this offer");
    words.setSpan(
        new ClickableSpan() {
          @Override
          public void onClick(View widget) {
            opened.add("terms");
          }
        },
        0,
        5,
        0);
    TextView text = new TextView(activity);
    text.setText(words);
    text.setMovementMethod(LinkMovementMethod.getInstance());
    show(column(activity, text));
    Rect bounds = Views.bounds(text);
    new Finger(text).down(bounds.left + 10, bounds.centerY()).up();
    assertThat(opened).hasSize(1);
    assertThat(selected()).isEmpty();
    new Finger(text).down(bounds.left + 100, bounds.centerY()).up();
    assertThat(opened).hasSize(1);
    assertThat(selected()).containsExactly("card");
    assertThat(hasState(text, android.R.attr.state_checked)).isTrue();
  }

  private void show(View content) {
    card.setContent(content);
    card.bind(section.option("card"));
    stage.showColumn(card);
  }
}
