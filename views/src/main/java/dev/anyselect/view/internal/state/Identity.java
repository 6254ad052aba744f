package dev.anyselect.view.internal.state;

import android.content.res.Configuration;
import android.view.View;
import androidx.core.os.ConfigurationCompat;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The properties by which a view is recognised after it is recreated. None is enough alone: ids may
 * be missing, shared or regenerated, and labels are translated. Most are hashes, and 0 if absent.
 */
public final class Identity {
  private static final int[] NONE = {};

  /** The class of a view, or the section of a member. Different kinds never match. */
  final int kind;

  /** A key, or an id from the app's resources. */
  final int name;

  /** The resource ids of the view and its ancestors. */
  final int place;

  final int label;
  final int language;
  final int orientation;

  /** The names of a container's members. */
  final int[] parts;

  /** Ids that code has set or generated. One that the library generated is negated. */
  final int[] numbers;

  private Identity(int[] hashes, int[] parts, int[] numbers) {
    kind = hashes[0];
    name = hashes[1];
    place = hashes[2];
    label = hashes[3];
    language = hashes[4];
    orientation = hashes[5];
    this.parts = parts;
    this.numbers = numbers;
  }

  private static Identity of(
      View view, int kind, int name, int place, int label, int[] parts, int[] numbers) {
    Configuration configuration = view.getResources().getConfiguration();
    int language = ConfigurationCompat.getLocales(configuration).toLanguageTags().hashCode();
    return new Identity(
        new int[] {kind, name, place, label, language, configuration.orientation}, parts, numbers);
  }

  /** Generated ids have no package byte. */
  public static boolean isResourceId(int id) {
    return id != View.NO_ID && id >>> 24 != 0;
  }

  public static Identity ofMember(
      View view, String section, String name, CharSequence label, boolean idIsOurs) {
    int[] numbers = name.isEmpty() ? new int[] {idIsOurs ? -view.getId() : view.getId()} : NONE;
    return of(
        view, section.hashCode(), name.hashCode(), 0, label.toString().hashCode(), NONE, numbers);
  }

  /** Returns the identity of a view that, like the platform's, saves only if it has an id. */
  public static @Nullable Identity ofView(View view, CharSequence label) {
    return view.getId() == View.NO_ID
        ? null
        : ofContainer(
            view,
            Collections.singletonList(of(view, 0, 0, 0, label.toString().hashCode(), NONE, NONE)));
  }

  public static Identity ofContainer(View view, List<Identity> members) {
    List<Integer> parts = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    int place = 0;
    int label = 0;
    for (View each = view; each != null; each = ViewStates.savingParentOf(each)) {
      if (isResourceId(each.getId())) {
        place = 31 * place + each.getId();
      } else if (each.getId() != View.NO_ID) {
        numbers.add(each.getId());
      }
    }
    for (Identity member : members) {
      label = 31 * label + member.label;
      if (member.name != 0) {
        parts.add(member.name);
      } else if (member.numbers.length > 0 && member.numbers[0] >= 0) {
        numbers.add(member.numbers[0]);
      }
    }
    int name = isResourceId(view.getId()) ? view.getId() : 0;
    return of(
        view,
        view.getClass().getName().hashCode(),
        name,
        place,
        label,
        toArray(parts),
        toArray(numbers));
  }

  public static int[] pack(List<Identity> identities) {
    List<Integer> packed = new ArrayList<>();
    for (Identity each : identities) {
      int[] hashes = {
        each.kind, each.name, each.place, each.label, each.language, each.orientation
      };
      for (int[] run : new int[][] {hashes, each.parts, each.numbers}) {
        packed.add(run.length);
        for (int value : run) {
          packed.add(value);
        }
      }
    }
    return toArray(packed);
  }

  public static List<Identity> unpack(int[] packed) {
    List<Identity> identities = new ArrayList<>();
    for (IntBuffer buffer = IntBuffer.wrap(packed); buffer.hasRemaining(); ) {
      identities.add(new Identity(nextRun(buffer), nextRun(buffer), nextRun(buffer)));
    }
    return identities;
  }

  private static int[] nextRun(IntBuffer buffer) {
    int[] run = new int[buffer.get()];
    buffer.get(run);
    return run;
  }

  private static int[] toArray(List<Integer> values) {
    int[] array = new int[values.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = values.get(i);
    }
    return array;
  }
}
