package dev.anyselect.view;

import android.content.Context;
import android.os.Bundle;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import androidx.fragment.app.Fragment;
import androidx.fragment.app.FragmentActivity;
import androidx.fragment.app.FragmentManager;
import dev.anyselect.device.Time;
import java.util.function.Function;
import org.robolectric.Robolectric;
import org.robolectric.android.controller.ActivityController;

/** An activity with one fragment, whose content a test builds again each time that it is needed. */
public final class FragmentScreen extends FragmentActivity {
  private static Function<Context, View> content;

  /** Shows the test's content. */
  public static final class Page extends Fragment {
    @Override
    public View onCreateView(LayoutInflater inflater, ViewGroup parent, Bundle state) {
      return content.apply(requireContext());
    }
  }

  static ActivityController<FragmentScreen> start(Function<Context, View> content) {
    FragmentScreen.content = content;
    Time.pass(0);
    ActivityController<FragmentScreen> screen =
        Robolectric.buildActivity(FragmentScreen.class).setup();
    Time.settle();
    return screen;
  }

  @Override
  protected void onCreate(Bundle state) {
    setTheme(com.google.android.material.R.style.Theme_Material3_Light_NoActionBar);
    super.onCreate(state);
    if (state == null) {
      getSupportFragmentManager()
          .beginTransaction()
          .add(android.R.id.content, new Page())
          .commitNow();
    }
  }

  /** Puts the page on the back stack, which destroys its view. */
  void leave() {
    FragmentManager fragments = getSupportFragmentManager();
    fragments
        .beginTransaction()
        .remove(fragments.findFragmentById(android.R.id.content))
        .addToBackStack(null)
        .commit();
    Time.settle();
  }

  void comeBack() {
    getSupportFragmentManager().popBackStackImmediate();
    Time.settle();
  }
}
