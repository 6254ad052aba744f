package com.example.consumer;

import static org.junit.Assert.assertEquals;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.os.Bundle;
import android.os.Looper;
import android.os.Parcel;
import android.view.MotionEvent;
import android.view.View;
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
    settle();
    View root = screen.get().getWindow().getDecorView();
    for (int action : new int[] {MotionEvent.ACTION_DOWN, MotionEvent.ACTION_UP}) {
      MotionEvent event = MotionEvent.obtain(0, 0, action, 50, 150, 0);
      root.dispatchTouchEvent(event);
      event.recycle();
    }
    settle();
    assertEquals("[size/large]", screen.get().getTitle());

    Bundle state = new Bundle();
    screen.pause().stop().saveInstanceState(state);
    Parcel parcel = Parcel.obtain();
    parcel.writeBundle(state);
    parcel.setDataPosition(0);
    Bundle restored = parcel.readBundle(type.getClassLoader());
    Activity next = Robolectric.buildActivity(type).setup(restored).get();
    settle();
    assertEquals("[size/large]", next.getTitle());
    parcel.recycle();
  }

  private static void settle() {
    shadowOf(Looper.getMainLooper()).idleFor(Duration.ofSeconds(1));
  }
}
