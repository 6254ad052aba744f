package dev.anyselect.view.look;

import static com.google.common.truth.Truth.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.pm.ProviderInfo;
import android.content.pm.Signature;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.graphics.Typeface;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.view.ContextThemeWrapper;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import dev.anyselect.view.test.R;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = 35)
public final class DownloadedFontTest {
  private final Stage stage = new Stage();

  @Test(timeout = 30_000)
  public void labelsShowAtOnceAndTakeTheFontWhenItArrives() throws Exception {
    Foundry foundry = installFoundry();
    ChipSelector themed =
        new ChipSelector(new ContextThemeWrapper(stage.activity, R.style.Provided));
    ChipSelector fromCode = new ChipSelector(stage.activity);
    fromCode.setTextAppearance(R.style.Provided);
    ChipSelector plain = new ChipSelector(stage.activity);
    List.of(themed, fromCode, plain).forEach(chip -> chip.setText("little illicit lilies"));
    stage.showColumn(themed, fromCode, plain);
    int standIn = widthOf(plain);
    assertThat(List.of(widthOf(themed), widthOf(fromCode))).containsExactly(standIn, standIn);

    foundry.open.countDown();
    while (widthOf(themed) == standIn) {
      Time.settle(); // The font comes from another thread.
    }

    assertThat(widthOf(themed)).isGreaterThan(standIn);
    assertThat(widthOf(fromCode)).isEqualTo(widthOf(themed));
  }

  private static int widthOf(ChipSelector chip) {
    chip.measure(0, 0);
    return chip.getMeasuredWidth();
  }

  @SuppressWarnings("deprecation") // AndroidX still checks a provider by these signatures.
  private Foundry installFoundry() throws Exception {
    shadowOf(stage.activity.getPackageManager())
            .getInternalMutablePackageInfo(stage.activity.getPackageName())
            .signatures =
        new Signature[] {new Signature(new byte[] {1, 2, 3})};
    ProviderInfo info = new ProviderInfo();
    info.authority = "dev.anyselect.test.foundry";
    info.name = Foundry.class.getName();
    info.packageName = stage.activity.getPackageName();
    shadowOf(stage.activity.getPackageManager()).addOrUpdateProvider(info);
    Foundry foundry = Robolectric.buildContentProvider(Foundry.class).create(info).get();
    try (InputStream font = Typeface.class.getResourceAsStream("/fonts/CutiveMono.ttf")) {
      Files.copy(font, foundry.file().toPath());
    }
    return foundry;
  }

  /** A font provider that answers only once it is opened. */
  public static final class Foundry extends ContentProvider {
    final CountDownLatch open = new CountDownLatch(1);

    File file() {
      return new File(getContext().getCacheDir(), "font.ttf");
    }

    @Override
    public Cursor query(Uri uri, String[] columns, String where, String[] values, String order) {
      Uninterruptibles.awaitUninterruptibly(open);
      MatrixCursor fonts = new MatrixCursor(new String[] {"_id"});
      fonts.addRow(new Object[] {1});
      return fonts;
    }

    @Override
    public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
      return ParcelFileDescriptor.open(file(), ParcelFileDescriptor.MODE_READ_ONLY);
    }

    @Override
    public boolean onCreate() {
      return true;
    }

    @Override
    public String getType(Uri uri) {
      return null;
    }

    @Override
    public Uri insert(Uri uri, ContentValues values) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int update(Uri uri, ContentValues values, String where, String[] arguments) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int delete(Uri uri, String where, String[] arguments) {
      throw new UnsupportedOperationException();
    }
  }
}
