package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static dev.anyselect.view.ScreenFixture.checked;
import static dev.anyselect.view.ScreenFixture.keys;
import static java.util.Arrays.asList;
import static org.junit.Assert.assertThrows;

import android.app.Activity;
import android.app.Application;
import android.content.Context;
import android.os.Bundle;
import android.os.Parcelable;
import android.util.SparseArray;
import android.view.Gravity;
import android.view.View;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.FrameLayout;
import androidx.fragment.app.Fragment;
import androidx.fragment.app.FragmentActivity;
import androidx.lifecycle.AndroidViewModel;
import androidx.lifecycle.SavedStateHandle;
import androidx.lifecycle.ViewModelProvider;
import dev.anyselect.Change;
import dev.anyselect.ChoiceMode;
import dev.anyselect.Mapping;
import dev.anyselect.Section;
import dev.anyselect.SelectorGroup;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Keyboard;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import dev.anyselect.view.look.RowSelector;
import dev.anyselect.view.test.R.id;
import dev.anyselect.view.test.R.layout;
import java.io.File;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;

@RunWith(RobolectricTestRunner.class)
public final class SavedSelectionTest {
  private static final Mapping<String> WORDS = new Mapping<>(word -> word, word -> word);

  /** Has nothing but a layout. */
  public static final class XmlScreen extends Activity {
    final List<Change> changes = new ArrayList<>();

    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      setContentView(layout.sections);
      SelectorGroup group = this.<SelectorLayout>findViewById(id.layout).getGroup();
      group.addListener(changes::add);
      Selectors.bindText(findViewById(id.field), group.section("sides").option("other"));
    }
  }

  /** Has a layout with no id, whose members have ids, and a selector on its own. */
  public static final class LooseScreen extends Activity {
    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      setContentView(layout.radios);
      findViewById(id.layout).setId(View.NO_ID);
      RowSelector alone = new RowSelector(this);
      alone.setId(id.title);
      alone.setText("Alone");
      addContentView(alone, new FrameLayout.LayoutParams(100, 50, Gravity.BOTTOM));
    }
  }

  /** Keeps one group itself, and has its fragment and its view model keep another each. */
  public static final class CodeScreen extends FragmentActivity {
    final SelectorGroup group = new SelectorGroup();
    Model model;

    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      SavedSelection.keep(this, "own", group);
      model = new ViewModelProvider(this).get(Model.class);
      Selectors.observe(this, model.group, change -> setTitle(change.toString()));
      if (state == null) {
        getSupportFragmentManager().beginTransaction().add(new Part(), "part").commitNow();
      }
      SelectorLayout root = new SelectorLayout(this);
      root.setId(id.layout);
      root.setGroup(model.group);
      root.addView(new SectionHeader(this));
      root.addView(new CheckBox(this));
      Selectors.fill(
          root,
          model.group.section("m"),
          List.of("x", "y"),
          WORDS,
          parent -> new RowSelector(this));
      setContentView(root);
    }

    Part part() {
      return (Part) getSupportFragmentManager().findFragmentByTag("part");
    }
  }

  public static final class Part extends Fragment {
    final SelectorGroup group = new SelectorGroup();

    @Override
    public void onCreate(Bundle state) {
      super.onCreate(state);
      SavedSelection.keep(requireContext().getApplicationContext(), this, "part", group);
    }
  }

  public static final class Model extends AndroidViewModel {
    final SelectorGroup group = new SelectorGroup();

    public Model(Application app, SavedStateHandle handle) {
      super(app);
      handle.setSavedStateProvider("model", new SavedSelection(app, group, handle.get("model")));
    }
  }

  @Test
  public void aLayoutSavesItselfWithSharedAndMissingIdsItsFlowAndItsText() {
    ActivityController<XmlScreen> screen = start(XmlScreen.class);
    tap(screen, "+2 more", "Corn", "Egg");
    Finger.tap(screen.get().findViewById(id.field));
    Keyboard.of(screen.get().findViewById(id.field)).type("豆腐");
    Restarts.rotate(screen);
    assertThat(checked(screen.get())).containsExactly("Egg", "Corn", "Other");

    XmlScreen restored = Restarts.killAndRestore(screen).get();
    assertThat(keys(restored.<SelectorLayout>findViewById(id.layout).getGroup()))
        .containsExactly("#2", "shared#2", "other")
        .inOrder();
    assertThat(restored.<FlowLayout>findViewById(id.flow).isExpanded()).isTrue();
    assertThat(restored.<EditText>findViewById(id.field).getText().toString()).isEqualTo("豆腐");
    assertThat(restored.changes.stream().map(Change::isFromUser).toList()).containsExactly(false);
  }

  @Test
  public void anEmptyAnswerOutlastsTheXmlDefault() {
    ActivityController<XmlScreen> screen = start(XmlScreen.class);
    screen.get().<SelectorLayout>findViewById(id.layout).clearCheck();
    assertThat(checked(Restarts.killAndRestore(screen).get())).isEmpty();
  }

  @Test
  public void withoutALayoutIdViewsSaveThemselvesAsThePlatformsDo() {
    ActivityController<LooseScreen> screen = start(LooseScreen.class);
    tap(screen, "First", "Alone");
    assertThat(checked(Restarts.killAndRestore(screen).get())).containsExactly("First", "Alone");
  }

  @Test
  public void anActivityAFragmentAndAViewModelEachKeepAGroupWhoseOptionsComeLate() {
    ActivityController<CodeScreen> screen = start(CodeScreen.class);
    screen.get().group.section("s").option("a").choose();
    screen.get().part().group.section("s").option("b").choose();
    screen.get().model.group.section("late").option("c").choose();
    Restarts.rotate(screen);
    CodeScreen restored = Restarts.killAndRestore(Restarts.killAndRestore(screen)).get();

    List<SelectorGroup> groups =
        List.of(restored.group, restored.part().group, restored.model.group);
    for (SelectorGroup group : groups) {
      group
          .section(group == restored.model.group ? "late" : "s")
          .setOptions(List.of("new", "c", "b", "a"), WORDS);
    }
    assertThat(groups.stream().map(ScreenFixture::keys).toList().toString())
        .isEqualTo("[[a], [b], [c]]");
  }

  @Test
  public void aRetainedGroupIsNotRolledBackToItsSavedState() {
    ActivityController<CodeScreen> screen = start(CodeScreen.class);
    SelectorLayout root = screen.get().findViewById(id.layout);
    SparseArray<Parcelable> state = new SparseArray<>();
    root.saveHierarchyState(state);
    tap(screen, "y");
    root.restoreHierarchyState(state);
    assertThat(keys(root.getGroup())).containsExactly("y");
  }

  @Test
  public void aGroupInAViewModelDoesNotKeepTheOldActivity() {
    ActivityController<CodeScreen> screen = start(CodeScreen.class);
    screen.get().model.group.section("m").option("y").setSelected(true);
    SelectorGroup group = screen.get().model.group;
    WeakReference<Activity> old = new WeakReference<>(screen.get());
    Restarts.rotate(screen);
    Time.pass(10_000);
    for (int i = 0; i < 10 && old.get() != null; i++) {
      System.gc();
    }
    assertThat(old.get()).isNull();
    assertThat(screen.get().model.group).isSameInstanceAs(group);
    assertThat(checked(screen.get())).containsExactly("y");
  }

  @Test
  public void aHundredThousandUuidsTakeLittleOfTheBundleAndLeaveNothingBehind() {
    Random random = new Random(1);
    List<String> uuids =
        Stream.generate(() -> new UUID(random.nextLong(), random.nextLong()).toString())
            .limit(100_000)
            .toList();
    ActivityController<CodeScreen> screen = start(CodeScreen.class);
    many(screen.get().group, uuids).selectAll();
    byte[] bundle = Restarts.save(screen);
    assertThat(bundle.length).isLessThan(100_000);

    screen = Restarts.killAndRestore(Restarts.restore(screen, bundle));
    many(screen.get().group, uuids);
    assertThat(keys(screen.get().group)).isEqualTo(uuids);
    assertThat(files()).hasSize(1);
    screen.get().finish();
    screen.pause().stop().destroy();
    assertThat(files()).isEmpty();
  }

  @Test
  public void aFileThatWasKeptWithTheApplicationsContextGoesWithItsOwner() {
    ActivityController<CodeScreen> screen = start(CodeScreen.class);
    List<String> words = IntStream.range(0, 5000).mapToObj(i -> "key" + i).toList();
    many(screen.get().part().group, words).selectAll();
    screen.pause().stop().saveInstanceState(new Bundle());
    assertThat(files()).hasSize(1);

    screen.restart().resume().get().finish();
    screen.pause().stop().destroy();

    assertThat(files()).isEmpty();
  }

  @Test
  public void aScreenWithSmallSelectionsNeverAsksForTheFolder() {
    ActivityController<CodeScreen> screen = start(CodeScreen.class);
    screen.get().group.section("s").option("a").choose();
    tap(screen, "y");

    screen = Restarts.killAndRestore(screen);
    assertThat(checked(screen.get())).containsExactly("y");
    screen.get().finish();
    screen.pause().stop().destroy();

    // Asking a context for this folder creates it.
    String data = RuntimeEnvironment.getApplication().getApplicationInfo().dataDir;
    assertThat(new File(data, "no_backup").exists()).isFalse();
    assertThat(RuntimeEnvironment.getApplication().getNoBackupFilesDir())
        .isEqualTo(new File(data, "no_backup"));
  }

  @Test
  public void anAbandonedFileExpiresAndAMissingOneStartsAfresh() {
    Context app = RuntimeEnvironment.getApplication();
    List<String> words = IntStream.range(0, 5000).mapToObj(i -> "key" + i).toList();
    Supplier<Bundle> save =
        () -> {
          SelectorGroup group = new SelectorGroup();
          many(group, words).selectAll();
          return new SavedSelection(app, group, null).saveState();
        };
    Bundle abandoned = save.get();
    File old = files().get(0);
    assertThat(old.setLastModified(1000)).isTrue();
    Bundle recent = save.get();
    assertThat(files()).doesNotContain(old);

    SelectorGroup group = new SelectorGroup();
    many(group, words);
    new SavedSelection(app, group, abandoned).close();
    assertThat(group.getSelectedCount()).isEqualTo(0);
    new SavedSelection(app, group, recent).close();
    assertThat(group.getSelectedCount()).isEqualTo(5000);
    assertThat(files()).isEmpty();
  }

  @Test
  public void aListenersExceptionReachesTheCallerButDamagedStateDoesNot() {
    Context context = RuntimeEnvironment.getApplication();
    SelectorGroup before = new SelectorGroup();
    before.section("s").option("a").choose();
    Bundle state = new SavedSelection(context, before, null).saveState();
    SelectorGroup after = new SelectorGroup();
    after.section("s").option("a");
    IllegalArgumentException failure = new IllegalArgumentException("From the app");
    after.addListener(
        change -> {
          throw failure;
        });

    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> new SavedSelection(context, after, state)))
        .isSameInstanceAs(failure);
    assertThat(keys(after)).containsExactly("a");

    state.getByteArray("bytes")[0]++;
    SelectorGroup fresh = new SelectorGroup();
    fresh.section("s").option("a");
    new SavedSelection(context, fresh, state).close();
    assertThat(keys(fresh)).isEmpty();
  }

  @Test
  public void aKeyInUseIsNamed() {
    CodeScreen screen = start(CodeScreen.class).get();
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> SavedSelection.keep(screen, "own", new SelectorGroup())))
        .hasMessageThat()
        .contains("'own' is in use");
  }

  private static Section many(SelectorGroup group, List<String> keys) {
    Section section = group.section("many");
    section.setMode(ChoiceMode.multiple());
    section.setOptions(keys, WORDS);
    return section;
  }

  private static List<File> files() {
    return asList(
        new File(RuntimeEnvironment.getApplication().getNoBackupFilesDir(), "anyselect")
            .listFiles());
  }

  private static <A extends Activity> ActivityController<A> start(Class<A> type) {
    ActivityController<A> controller = Robolectric.buildActivity(type).setup();
    Time.settle();
    return controller;
  }

  private static void tap(ActivityController<? extends Activity> screen, String... words) {
    for (String each : words) {
      Finger.tap(Views.withText(screen.get().getWindow().getDecorView(), each));
    }
  }
}
