package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;

import android.app.assist.AssistStructure;
import android.view.View;
import android.view.ViewStructure;
import android.view.autofill.AutofillValue;
import dev.anyselect.ChoiceMode;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.Arrays;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.util.ReflectionHelpers;

@RunWith(RobolectricTestRunner.class)
@Config(minSdk = 26)
public final class AutofillTest extends ScreenFixture {
  private final SelectorLayout radios = (SelectorLayout) stage.show(layout.radios);

  @Test
  public void aSingleChoiceLayoutIsAListWithLabels() {
    ViewStructure structure =
        (ViewStructure)
            ReflectionHelpers.callConstructor(
                ReflectionHelpers.loadClass(
                    AssistStructure.class.getClassLoader(),
                    "android.app.assist.AssistStructure$ViewNodeBuilder"));
    radios.onProvideAutofillStructure(structure, 0);
    AssistStructure.ViewNode node = ReflectionHelpers.callInstanceMethod(structure, "getViewNode");
    assertThat(Arrays.toString(node.getAutofillOptions())).isEqualTo("[First, Second, Third]");
    assertThat(node.getAutofillType()).isEqualTo(View.AUTOFILL_TYPE_LIST);
    assertThat(radios.getAutofillValue()).isEqualTo(AutofillValue.forList(1));
    radios.autofill(AutofillValue.forList(2));
    assertThat(checked(activity)).containsExactly("Third");
  }

  @Test
  public void badValuesAreIgnored() {
    radios.autofill(AutofillValue.forList(3));
    radios.autofill(AutofillValue.forList(-1));
    radios.autofill(AutofillValue.forText("First"));
    view("Third").autofill(AutofillValue.forList(0));
    radios.setEnabled(false);
    radios.autofill(AutofillValue.forList(0));
    assertThat(radios.getCheckedRadioButtonId()).isEqualTo(id.second);
  }

  @Test
  public void anOptionIsAToggleAndAMultipleLayoutIsNoList() {
    radios.setMode(ChoiceMode.multiple());
    View third = view("Third");
    third.autofill(AutofillValue.forToggle(true));
    assertThat(third.getAutofillValue()).isEqualTo(AutofillValue.forToggle(true));
    third.setEnabled(false);
    third.autofill(AutofillValue.forToggle(false));
    assertThat(checked(activity)).containsExactly("Second", "Third");
    assertThat(third.getAutofillType()).isEqualTo(View.AUTOFILL_TYPE_NONE);
    assertThat(radios.getAutofillType()).isEqualTo(View.AUTOFILL_TYPE_NONE);
  }
}
