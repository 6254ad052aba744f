package dev.anyselect.preview;

import static com.google.common.truth.Truth.assertThat;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Rect;
import android.view.View;
import android.view.ViewGroup;
import android.widget.FrameLayout;
import android.widget.TextView;
import com.google.android.apps.common.testing.accessibility.framework.AccessibilityCheckPreset;
import com.google.android.apps.common.testing.accessibility.framework.AccessibilityCheckResult.AccessibilityCheckResultType;
import com.google.android.apps.common.testing.accessibility.framework.Parameters;
import com.google.android.apps.common.testing.accessibility.framework.uielement.AccessibilityHierarchy;
import com.google.android.apps.common.testing.accessibility.framework.uielement.AccessibilityHierarchyAndroid;
import com.google.android.apps.common.testing.accessibility.framework.uielement.ViewHierarchyElement;
import com.google.android.apps.common.testing.accessibility.framework.utils.contrast.BitmapImage;
import dev.anyselect.device.ConnectedNodes;
import dev.anyselect.device.Nodes;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Views;
import dev.anyselect.gallery.ComposeSurveyActivity;
import dev.anyselect.gallery.HomeActivity;
import dev.anyselect.gallery.Recipe;
import dev.anyselect.view.look.ChipSelector;
import dev.anyselect.view.look.StockSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TestRule;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.GraphicsMode;

/** Plays every screen under every variant, and checks what a user would be left looking at. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public final class EveryScreenTest {
  @Rule public final TestRule connectedNodes = new ConnectedNodes();

  @Test
  public void everyScreenIsAccessibleAndNoTextIsClippedOrOverlaps() {
    List<String> faults = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      variant.apply();
      inspect(new Phone(HomeActivity.class), variant + " home", faults);
      for (Recipe recipe : Recipe.values()) {
        Phone phone = new Phone(recipe.activity);
        Tour.play(recipe, phone);
        inspect(phone, variant + " " + recipe, faults);
      }
      Phone household = new Phone(Recipe.HOUSEHOLD.activity);
      Tour.playOther(household);
      inspect(household, variant + " Other", faults);
    }
    assertThat(faults).isEmpty();
  }

  @Test
  public void theChecksFindASmallFaintClippedAndOverlappingScreen() {
    Stage stage = new Stage();
    FrameLayout frame = new FrameLayout(stage.activity);
    frame.setBackgroundColor(Color.WHITE);
    TextView faint = new TextView(stage.activity);
    faint.setText(dev.anyselect.gallery.R.string.app_tagline);
    faint.setTextColor(Color.LTGRAY);
    faint.setClickable(true);
    ChipSelector chip = new ChipSelector(stage.activity);
    chip.setText("Far too many words for this");
    frame.addView(faint, 30, 20);
    frame.addView(chip, 90, 60);
    View root = stage.show(frame).getRootView();
    assertThat(accessibilityFaults(root).toString())
        .containsMatch("(?s)(?=.*TouchTargetSize)(?=.*TextContrast)");
    assertThat(textFaults(root)).hasSize(3);
  }

  @Test
  public void theChecksFindFaultsInComposeContentThatHasNoRoom() {
    Phone phone = new Phone(ComposeSurveyActivity.class);
    View content = ((ViewGroup) phone.activity().findViewById(android.R.id.content)).getChildAt(0);
    content.setLayoutParams(new FrameLayout.LayoutParams(40, 1000));
    Nodes.settle(content);
    assertThat(accessibilityFaults(phone.root()).toString()).contains("TouchTargetSize");
    assertThat(ComposeText.faults(phone.root()).toString()).contains("is clipped");
    phone.close();
  }

  private static void inspect(Phone phone, String where, List<String> faults) {
    phone.unroll();
    View root = phone.root();
    Stream.of(accessibilityFaults(root), textFaults(root), ComposeText.faults(root))
        .flatMap(List::stream)
        .forEach(fault -> faults.add(where + ": " + fault));
    phone.close();
  }

  /** Compose has no views to check, so a screen that uses it is read through its nodes. */
  private static AccessibilityHierarchy hierarchyOf(View root) {
    if (Nodes.all(root).isEmpty()) {
      return AccessibilityHierarchyAndroid.newBuilder(root).build();
    }
    return AccessibilityHierarchyAndroid.newBuilder(ConnectedNodes.of(root), root.getContext())
        .build();
  }

  /**
   * Text contrast measured from a picture is only ever a warning, so that counts as well. The
   * exceptions are a row that a list cuts off, where the picture may hold none of its letters, and
   * our chip, whose outline the estimate takes for its text.
   */
  private static List<String> accessibilityFaults(View root) {
    Bitmap bitmap = Bitmap.createBitmap(root.getWidth(), root.getHeight(), Bitmap.Config.ARGB_8888);
    root.draw(new Canvas(bitmap));
    Parameters parameters = new Parameters();
    parameters.putScreenCapture(new BitmapImage(bitmap));
    AccessibilityHierarchy hierarchy = hierarchyOf(root);
    List<String> faults =
        AccessibilityCheckPreset.getAccessibilityHierarchyChecksForPreset(
                AccessibilityCheckPreset.LATEST)
            .stream()
            .flatMap(check -> check.runCheckOnHierarchy(hierarchy, null, parameters).stream())
            .filter(
                result ->
                    result.getType() == AccessibilityCheckResultType.ERROR
                        || (result.getType() == AccessibilityCheckResultType.WARNING
                            && result
                                .getSourceCheckClass()
                                .getSimpleName()
                                .equals("TextContrastCheck")
                            && !result.getElement().isAgainstScrollableEdge()
                            && !isChip(result.getElement(), root)))
            .map(
                result ->
                    result.getSourceCheckClass().getSimpleName()
                        + " "
                        + result.getElement().getText()
                        + " "
                        + result.getMessage(Locale.ENGLISH))
            .toList();
    bitmap.recycle();
    return faults;
  }

  private static boolean isChip(ViewHierarchyElement element, View root) {
    var box = element.getBoundsInScreen();
    Rect bounds = new Rect(box.getLeft(), box.getTop(), box.getRight(), box.getBottom());
    return Views.all(root, ChipSelector.class).stream().map(Views::bounds).anyMatch(bounds::equals);
  }

  private static List<String> textFaults(View root) {
    List<View> texts =
        Views.all(root, View.class).stream()
            .filter(
                view ->
                    view.isShown() && (view instanceof TextView || view instanceof StockSelector))
            .toList();
    List<String> faults = new ArrayList<>();
    for (View view : texts) {
      Rect own = new Rect();
      Rect other = new Rect();
      for (View earlier :
          texts.subList(0, view.getGlobalVisibleRect(own) ? texts.indexOf(view) : 0)) {
        boolean holdsIt = earlier.equals(view.getParent()); // As a row holds its text field.
        if (!holdsIt && earlier.getGlobalVisibleRect(other) && Rect.intersects(own, other)) {
          faults.add("'" + Views.textOf(view) + "' overlaps '" + Views.textOf(earlier) + "'");
        }
      }
      if (isClipped(view)) {
        faults.add("'" + Views.textOf(view) + "' is clipped");
      }
    }
    return faults;
  }

  /** Whether the view sticks out sideways, or would be taller if nothing held its text back. */
  private static boolean isClipped(View view) {
    if (view.getLeft() < 0 || view.getRight() > ((View) view.getParent()).getWidth()) {
      return true;
    } else if (view instanceof StockSelector look) {
      look.setMaxLines(Integer.MAX_VALUE);
    }
    view.measure(
        View.MeasureSpec.makeMeasureSpec(view.getWidth(), View.MeasureSpec.EXACTLY),
        View.MeasureSpec.UNSPECIFIED);
    return view.getMeasuredHeight() > view.getHeight();
  }
}
