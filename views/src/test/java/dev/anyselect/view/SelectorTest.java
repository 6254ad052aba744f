package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import android.annotation.SuppressLint;
import android.content.Context;
import android.content.res.TypedArray;
import android.graphics.Color;
import android.util.AttributeSet;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewGroup;
import android.widget.EditText;
import android.widget.FrameLayout;
import android.widget.LinearLayout;
import android.widget.ScrollView;
import android.widget.TextView;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Reason;
import dev.anyselect.Subset;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.rule.Count;
import dev.anyselect.rule.Overflow;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class SelectorTest extends ScreenFixture {
  private final List<String> log = new ArrayList<>();

  /** Builds its own view and reads its own attribute. Its hook would crash if called too soon. */
  public static final class Priced extends Selector {
    final TextView label;
    final String prefix;

    public Priced(Context context, AttributeSet attrs) {
      super(context, attrs);
      TypedArray a = context.obtainStyledAttributes(attrs, new int[] {android.R.attr.text});
      prefix = a.getString(0);
      a.recycle();
      label = new TextView(context);
      setContent(label);
    }

    @Override
    protected void onOptionChanged() {
      label.setText(prefix.concat(getOption() == null ? "?" : getOption().getKey()));
    }
  }

  @Test
  public void selectorsInDifferentRowsShareOneChoice() {
    FrameLayout elsewhere = new FrameLayout(activity);
    elsewhere.addView(row("b"));
    stage.showColumn(row("a"), elsewhere);
    tap("a", "b");
    assertThat(checked(activity)).containsExactly("b");
    assertThat(changes).hasSize(2);
    assertThat(changes.get(1).isFromUser()).isTrue();
  }

  @Test
  public void xmlGivesContentKeySectionAndInitialState() {
    View root = stage.show(layout.keyed);
    assertThat(view("Price ?")).isNotNull();
    Selectors.bindAll(root, group);
    assertThat(group.getSelected().toString()).isEqualTo("[soup/miso, default/tea]");
    assertThat(group.section("default").option("tea").isEnabled()).isFalse();
    assertThat(view("Price tea")).isNotNull();
  }

  @Test
  public void aDuplicateKeyIsNamed() {
    LinearLayout root = stage.showColumn(new Selector(activity), new Selector(activity));
    Views.all(root, Selector.class).forEach(selector -> selector.setKey("twin"));
    assertThat(assertThrows(IllegalArgumentException.class, () -> Selectors.bindAll(root, group)))
        .hasMessageThat()
        .contains("selectorKey 'twin'");
  }

  @Test
  public void settingContentReplacesTheOld() {
    Selector selector = card();
    View plain = new View(activity);
    selector.setContent(plain);
    assertThat(Views.all(selector, View.class)).containsExactly(selector, plain);
    selector.setContent(layout.content);
    assertThat(plain.getParent()).isNull();
  }

  @Test
  public void theCheckedStateReachesNestedAndLateContentButNotControls() {
    Selector selector = card();
    TextView title = selector.findViewById(id.title);
    tap("Title");
    TextView late = new TextView(activity);
    late.setTextColor(title.getTextColors());
    ((ViewGroup) title.getParent()).addView(late);
    Time.settle();
    assertThat(title.getCurrentTextColor()).isEqualTo(Color.RED);
    assertThat(late.getCurrentTextColor()).isEqualTo(Color.RED);
    assertThat(hasState(view("Details"), android.R.attr.state_checked)).isFalse();
    tap("Title");
    assertThat(title.getCurrentTextColor()).isEqualTo(Color.BLACK);
  }

  @Test
  public void anUnboundSelectorIsAToggleWithSeveralListeners() {
    Selector selector = card();
    selector.addOnCheckedChangeListener((view, checked) -> log.add("one " + checked));
    selector.addOnCheckedChangeListener((view, checked) -> log.add("two " + checked));
    tap("Title");
    selector.toggle();
    assertThat(log).containsExactly("one true", "two true", "one false", "two false").inOrder();
    assertThat(selector.getOption()).isNull();
  }

  @Test
  public void everyViewIsUpdatedBeforeAListenerIsCalled() {
    Selector a = row("a");
    stage.showColumn(a, row("b"), row("b"));
    tap("a");
    a.addOnCheckedChangeListener((view, checked) -> log.addAll(checked(activity)));
    tap("b");
    assertThat(log).containsExactly("b", "b");
  }

  @Test
  public void rebindingAndDetachingCallNoListener() {
    Selector selector = row("a");
    LinearLayout column = stage.showColumn(selector);
    tap("a");
    selector.addOnCheckedChangeListener((view, checked) -> log.add("heard"));
    selector.bind(section.option("b"));
    assertThat(checked(activity)).isEmpty();
    column.removeAllViews();
    assertThat(selected()).containsExactly("a");
    assertThat(log).isEmpty();
  }

  @SuppressLint("ClickableViewAccessibility") // A listener that swallows the click is the point.
  @Test
  public void theAppsClickAndTouchListenersDoNotReplaceSelection() {
    Selector selector = card();
    selector.setOnClickListener(view -> log.add("click " + selector.isChecked()));
    selector.setOnTouchListener((view, event) -> log.add("touch"));
    tap("Title");
    assertThat(log).containsExactly("touch", "touch", "click true").inOrder();
  }

  @Test
  public void aTouchListenerThatClicksDoesNotToggleTwice() {
    Selector selector = card();
    selector.setOnTouchListener(
        (view, event) -> event.getAction() == MotionEvent.ACTION_UP && view.performClick());
    tap("Title");
    assertThat(selector.isChecked()).isTrue();
    assertThat(selector.isPressed()).isFalse();
  }

  @Test
  public void aScrollThatStartsOnASelectorSelectsNothing() {
    ScrollView scroller = new ScrollView(activity);
    LinearLayout column = new LinearLayout(activity);
    column.setOrientation(LinearLayout.VERTICAL);
    IntStream.range(0, 30).forEach(i -> column.addView(row("r" + i)));
    scroller.addView(column);
    stage.show(scroller);
    new Finger(scroller).down(view("r5")).slideBy(0, -120).up();
    assertThat(scroller.getScrollY()).isGreaterThan(0);
    assertThat(selected()).isEmpty();
  }

  @Test
  public void aSelectorShowsAPressAndPlaysOneSoundWithOrWithoutAListener() {
    Selector selector =
        new Selector(activity) {
          @Override
          public void playSoundEffect(int sound) {
            log.add("sound");
          }
        };
    stage.show(selector);
    Finger finger = new Finger(selector).down(selector);
    assertThat(selector.getForeground().getState()).asList().contains(android.R.attr.state_pressed);
    assertThat(selector.isChecked()).isFalse();
    finger.up();
    selector.setOnClickListener(view -> {});
    Finger.tap(selector);
    assertThat(log).hasSize(2);
  }

  @Test
  public void controlsInsideGetTheirOwnTouches() {
    Selector selector = card();
    view("Details").setOnClickListener(view -> log.add("details"));
    tap("Details");
    Finger.tap(selector.findViewById(id.field));
    assertThat(log).containsExactly("details");
    assertThat(selector.findViewById(id.field).isFocused()).isTrue();
    assertThat(selector.isChecked()).isFalse();
  }

  @Test
  public void disablingGoesBothWaysAndTakesNoTaps() {
    stage.showColumn(row("a"), row("b"));
    view("b").setEnabled(false);
    section.setEnabled(false);
    tap("a", "b");
    assertThat(changes).isEmpty();
    section.setEnabled(true);
    assertThat(view("a").isEnabled()).isTrue();
    assertThat(section.option("b").isEnabled()).isFalse();
  }

  @Test
  public void aRefusedTapNeverShowsAsChecked() {
    Selector selector = row("a");
    stage.showColumn(selector);
    group.addRule(draft -> draft.refuse(new Reason("No")));
    selector.addEffect((view, fraction) -> log.add("at " + fraction));
    tap("a");
    assertThat(log).containsExactly("at 0.0");
    assertThat(changes).isEmpty();
  }

  @Test
  public void rulesUpdateTheViewsOfOptionsWhoseSelectionDidNotChange() {
    section.setMode(ChoiceMode.multiple());
    group.addRule(Count.atMost(1).whenFull(Overflow.MAKE_UNAVAILABLE));
    stage.showColumn(row("a"), row("b"));
    tap("a");
    assertThat(hasState(view("b"), R.attr.selectorStateUnavailable)).isTrue();
    tap("a");
    assertThat(hasState(view("b"), R.attr.selectorStateUnavailable)).isFalse();
  }

  @Test
  public void selectAllShowsThreeStates() {
    section.setMode(ChoiceMode.multiple());
    RowSelector all = new RowSelector(activity);
    all.bind(Subset.of(section));
    all.addOnCheckedChangeListener((view, checked) -> log.add("all " + checked));
    stage.showColumn(all, row("a"), row("b"));
    tap("a");
    assertThat(hasState(all, R.attr.selectorStatePartial)).isTrue();
    Finger.tap(all);
    assertThat(checked(activity)).hasSize(3);
    Finger.tap(all);
    assertThat(selected()).isEmpty();
    Finger.tap(all);
    section.option("new");
    Time.settle();
    assertThat(log).containsExactly("all true", "all false", "all true", "all false").inOrder();
  }

  @Test
  public void otherIsSelectedByTypingAndLosesFocusAndTextWhenReplaced() {
    EditText field = new EditText(activity);
    Selectors.bindText(field, section.option("other"));
    stage.showColumn(field, row("a"), row("other"));
    Finger.tap(field);
    Keyboard.of(field).type("<i>tofu</i>");
    assertThat(section.getLatestSelected().getText()).isEqualTo("<i>tofu</i>");
    tap("a");
    assertThat(field.hasFocus()).isFalse();
    assertThat(section.option("other").getText()).isEmpty();
    tap("other");
    assertThat(section.getLatestSelected().getText()).isEqualTo("<i>tofu</i>");
  }

  @Test
  public void aGroupOnScreenRejectsOtherThreads() throws Exception {
    LinearLayout column = stage.showColumn(row("a"));
    Callable<Boolean> select = () -> section.option("a").setSelected(true);
    FutureTask<Boolean> shown = inBackground(select);
    assertThat(assertThrows(ExecutionException.class, shown::get))
        .hasMessageThat()
        .contains("on screen");
    column.removeAllViews();
    assertThat(inBackground(select).get()).isTrue();
  }

  private static FutureTask<Boolean> inBackground(Callable<Boolean> work) {
    FutureTask<Boolean> task = new FutureTask<>(work);
    new Thread(task).start();
    return task;
  }

  private Selector card() {
    Selector selector = new Selector(activity);
    selector.setContent(layout.content);
    stage.showColumn(selector);
    return selector;
  }
}
