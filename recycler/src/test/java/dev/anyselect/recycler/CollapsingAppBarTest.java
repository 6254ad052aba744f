package dev.anyselect.recycler;

import static android.view.ViewGroup.LayoutParams.MATCH_PARENT;
import static android.view.ViewGroup.LayoutParams.WRAP_CONTENT;
import static com.google.common.truth.Truth.assertThat;

import android.content.Context;
import android.view.ContextThemeWrapper;
import android.view.View;
import android.view.ViewGroup;
import androidx.coordinatorlayout.widget.CoordinatorLayout;
import com.google.android.material.appbar.AppBarLayout;
import dev.anyselect.device.Finger;
import dev.anyselect.device.Time;
import dev.anyselect.device.Views;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public final class CollapsingAppBarTest extends ListFixture {
  @Test
  public void aDragToTheBottomOfTheScreenCollapsesTheBarAndReachesTheLastRow() {
    adapter.submitList(items(0, 30));
    showUnderAnOpenAppBar();
    new RangeSelection().attachToRecyclerView(list);
    assertThat(Views.bounds(list).bottom).isGreaterThan(list.getRootView().getHeight() + 100);

    Finger finger =
        new Finger(list).down(row(1)).hold().moveTo(50, list.getRootView().getHeight() - 1);
    Time.pass(3000);
    finger.up();

    assertThat(selected()).hasSize(29);
  }

  private void showUnderAnOpenAppBar() {
    Context context =
        new ContextThemeWrapper(
            stage.activity, com.google.android.material.R.style.Theme_Material3_Light);
    AppBarLayout bar = new AppBarLayout(context);
    AppBarLayout.LayoutParams collapsing = new AppBarLayout.LayoutParams(MATCH_PARENT, 200);
    collapsing.setScrollFlags(AppBarLayout.LayoutParams.SCROLL_FLAG_SCROLL);
    bar.addView(new View(context), collapsing);
    CoordinatorLayout.LayoutParams below =
        new CoordinatorLayout.LayoutParams(MATCH_PARENT, MATCH_PARENT);
    below.setBehavior(new AppBarLayout.ScrollingViewBehavior());
    CoordinatorLayout screen = new CoordinatorLayout(context);
    ((ViewGroup) list.getParent()).removeView(list);
    screen.addView(bar, MATCH_PARENT, WRAP_CONTENT);
    screen.addView(list, below);
    stage.show(screen);
  }
}
