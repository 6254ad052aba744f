package com.example.consumer;

import static org.junit.Assert.assertEquals;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.graphics.Rect;
import android.os.Bundle;
import android.os.Looper;
import android.os.Parcel;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewGroup;
import java.time.Duration;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;

/** Knows only the framework, so it runs against the app whatever R8 has renamed. */
@RunWith(RobolectricTestRunner.class)
public final class ConsumerTest {
  @Test
  public void tapsAreKeptThroughProcessDeath() throws ClassNotFoundException {
    Class<? extends Activity> type =
        Class.forName("com.example.consumer.OrderActivity").asSubclass(Activity.class);
    ActivityController<? extends Activity> screen = Robolectric.buildActivity(type).setup();
    View root = screen.get().getWindow().getDecorView();
    assertEquals("[default/small] []", screen.get().getTitle());
    tap(root.findViewWithTag("medium"));
    assertEquals("[default/medium] []", screen.get().getTitle());
    tap(root.findViewWithTag("large"));
    for (int i = 0; i < 3; i++) {
      tap(root.<ViewGroup>findViewWithTag("extras").getChildAt(i));
    }
    String order = "[default/large] [extras/nori, extras/corn]";
    assertEquals(order, screen.get().getTitle());

    Bundle state = new Bundle();
    screen.pause().stop().saveInstanceState(state);
    Parcel parcel = Parcel.obtain();
    parcel.writeBundle(state);
    parcel.setDataPosition(0);
    Bundle restored = parcel.readBundle(type.getClassLoader());
    assertEquals(order, Robolectric.buildActivity(type).setup(restored).get().getTitle());
    parcel.recycle();
  }

  private static void tap(View view) {
    Rect bounds = new Rect();
    view.getGlobalVisibleRect(bounds);
    for (int action : new int[] {MotionEvent.ACTION_DOWN, MotionEvent.ACTION_UP}) {
      MotionEvent event = MotionEvent.obtain(0, 0, action, bounds.centerX(), bounds.centerY(), 0);
      view.getRootView().dispatchTouchEvent(event);
      event.recycle();
    }
    shadowOf(Looper.getMainLooper()).idleFor(Duration.ofSeconds(1));
  }
}
