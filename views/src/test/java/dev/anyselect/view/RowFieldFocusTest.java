package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;

import android.content.Context;
import android.view.View;
import android.widget.EditText;
import android.widget.LinearLayout;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.test.R.id;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;

/** A screen with two rows that have text fields, and a plain field below them as the control. */
@RunWith(RobolectricTestRunner.class)
public final class RowFieldFocusTest {
  private ActivityController<FragmentScreen> screen = FragmentScreen.start(this::content);

  @Test
  public void aPlainFieldGoesOnAtItsCursorAfterRotation() {
    typeAround(2, () -> Restarts.rotate(screen));
  }

  @Test
  public void aRowsFieldGoesOnAtItsCursorAfterRotation() {
    typeAround(1, () -> Restarts.rotate(screen));
  }

  @Test
  public void aRowsFieldGoesOnAtItsCursorAfterProcessDeath() {
    typeAround(1, () -> screen = Restarts.killAndRestore(screen));
  }

  @Test
  public void aRowsFieldThatHadFocusEarlierDoesNotTakeItBack() {
    Finger.tap(fields().get(1));
    typeAround(0, () -> Restarts.rotate(screen));
  }

  private void typeAround(int field, Runnable restart) {
    Finger.tap(fields().get(field));
    Keyboard.of(root()).type("Bot");
    fields().get(field).setSelection(2);
    restart.run();
    Time.settle();
    Keyboard.of(root()).type("a");

    assertThat(fields().get(field).getText().toString()).isEqualTo("Boat");
  }

  private View content(Context context) {
    SelectorLayout layout = new SelectorLayout(context);
    layout.setId(id.layout);
    for (String key : List.of("water", "air")) {
      RowSelector row = new RowSelector(context);
      row.setKey(key);
      row.setText("By " + key);
      row.setFieldHint("Please say how");
      layout.addView(row);
    }
    EditText plain = new EditText(context);
    plain.setId(id.field);
    LinearLayout column = new LinearLayout(context);
    column.setOrientation(LinearLayout.VERTICAL);
    column.addView(layout);
    column.addView(plain);
    return column;
  }

  private View root() {
    return screen.get().getWindow().getDecorView();
  }

  private List<EditText> fields() {
    return Views.all(root(), EditText.class);
  }
}
