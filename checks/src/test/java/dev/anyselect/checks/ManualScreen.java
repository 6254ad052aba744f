package dev.anyselect.checks;

import androidx.activity.ComponentActivity;
import java.util.List;

/** What the manual's examples leave to the reader's app. It is compiled against, and never run. */
public abstract class ManualScreen extends ComponentActivity {
  protected List<Team> teams;

  protected abstract void show(Object anything);

  /** One of the app's own objects. */
  public record Team(String id, String name, boolean isOpen) {}
}
