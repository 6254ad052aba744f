package com.example.sample;

import android.app.Activity;
import android.os.Bundle;

public final class MainActivity extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.screen);
  }
}
