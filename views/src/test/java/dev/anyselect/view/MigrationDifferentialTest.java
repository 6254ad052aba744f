package dev.anyselect.view;

import static com.google.common.truth.Truth.assertWithMessage;

import android.widget.Checkable;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Restarts;
import dev.anyselect.device.Time;
import dev.anyselect.view.MigratedScreen.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/** Plays the same seeded scripts on an old widget and on each way of migrating it. */
@RunWith(RobolectricTestRunner.class)
@Config(maxSdk = 35, qualifiers = "w800dp-h800dp")
public final class MigrationDifferentialTest {
  private static final int SEEDS = Integer.getInteger("seeds", 5);

  @Test
  public void aLayoutShowsWhatARadioGroupDoes() {
    compare(Way.RADIO_GROUP, Way.RADIOS_IN_LAYOUT);
  }

  @Test
  public void aWrappedOrReplacedChipGroupShowsWhatAPlainOneDoes() {
    compare(Way.CHIP_GROUP, Way.WRAPPED_CHIP_GROUP, Way.CHIPS_IN_FLOW);
  }

  @Test
  public void aBoundToggleGroupShowsWhatAPlainOneDoes() {
    compare(Way.TOGGLE_GROUP, Way.BOUND_TOGGLE_GROUP);
  }

  private static void compare(Way old, Way... migrated) {
    for (int seed = 0; seed < SEEDS; seed++) {
      List<String> expected = new Script(old, seed).play();
      for (Way way : migrated) {
        List<String> actual = new Script(way, seed).play();
        for (int i = 0; i < expected.size(); i++) {
          assertWithMessage("%s, seed %s, after %s", way, seed, expected.subList(0, i))
              .that(actual.get(i))
              .isEqualTo(expected.get(i));
        }
      }
    }
  }

  private static final class Script {
    final Random random;
    final MigratedScreen app;
    ActivityController<FragmentScreen> screen;
    int nextNumber = 3;

    Script(Way way, int seed) {
      random = new Random(seed * 7919L);
      app = new MigratedScreen(way);
    }

    /** Returns each step with what the next frames showed. */
    List<String> play() {
      screen = FragmentScreen.start(app::build);
      List<String> log = new ArrayList<>();
      for (int i = 0; i < 24; i++) {
        String step = step();
        app.onNextChange = null;
        for (int frame = 0; frame < 2; frame++) {
          Time.pass(16);
          step += " " + app.checked() + (app.reported().equals(app.checked()) ? "" : " disagrees");
        }
        log.add(step);
      }
      screen.close();
      return log;
    }

    String step() {
      int number = anyNumber();
      int other = anyNumber();
      boolean flag = random.nextBoolean();
      switch (random.nextInt(16)) {
        case 0 -> {
          app.check(number);
          return "check " + number;
        }
        case 1 -> {
          app.clear();
          return "clear";
        }
        case 2 -> {
          ((Checkable) app.button(number)).setChecked(true);
          return "setChecked " + number;
        }
        case 3, 4 -> {
          app.onNextChange = flag ? app::clear : () -> app.check(other);
          Finger.tap(app.button(number));
          return "tap " + number + " whose listener " + (flag ? "clears" : "checks " + other);
        }
        case 5, 6 -> {
          app.add(nextNumber++, flag);
          return "add, checked " + flag;
        }
        case 7 -> {
          if (app.numbers.size() > 2) {
            app.remove(number);
          }
          return "remove " + number;
        }
        case 8 -> {
          app.clear(); // Material's groups do so when singleSelection changes, and a mode does not.
          app.single = flag;
          app.required = random.nextBoolean();
          app.forgetOtherQuestions();
          app.applySettings();
          return "single " + app.single + ", required " + app.required;
        }
        case 9 -> {
          Restarts.rotate(screen);
          return "rotate";
        }
        case 10 -> {
          byte[] saved = Restarts.save(screen);
          app.restartProcess();
          screen = Restarts.restore(screen, saved);
          return "process death";
        }
        case 11 -> {
          screen.get().leave();
          screen.get().comeBack();
          return "back stack";
        }
        case 12 -> {
          int question = random.nextInt(MigratedScreen.QUESTIONS);
          app.recycle(question, flag);
          return "recycle for " + question + ", unbinding " + flag;
        }
        default -> {
          Finger.tap(app.button(number));
          return "tap " + number;
        }
      }
    }

    int anyNumber() {
      return app.numbers.get(random.nextInt(app.numbers.size()));
    }
  }
}
