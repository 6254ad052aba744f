package dev.anyselect.view.internal.state;

import android.content.Context;
import android.util.AtomicFile;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** The folder of answers that are too large for a bundle. Only {@link StateFile} uses it. */
final class StateFolder {
  /**
   * Files expire, because an app gets no callback if its task is removed while it is not running.
   */
  private static final long MAX_AGE_MILLIS = TimeUnit.DAYS.toMillis(30);

  private StateFolder() {}

  /** Writes synchronously, because the process may be killed right after its state is saved. */
  static void write(Context context, String id, byte[] bytes) throws IOException {
    deleteExpired(context);
    AtomicFile file = file(context, id);
    FileOutputStream out = file.startWrite();
    try {
      out.write(bytes);
    } catch (IOException e) {
      file.failWrite(out);
      throw e;
    }
    file.finishWrite(out);
  }

  static byte[] read(Context context, String id) throws IOException {
    return file(context, id).readFully();
  }

  static void delete(Context context, String id) {
    file(context, id).delete();
  }

  private static void deleteExpired(Context context) {
    File[] files = folder(context).listFiles();
    for (int i = 0; files != null && i < files.length; i++) {
      if (System.currentTimeMillis() - files[i].lastModified() > MAX_AGE_MILLIS) {
        files[i].delete();
      }
    }
  }

  private static AtomicFile file(Context context, String id) {
    // The id comes out of a bundle, so it must not be able to name another folder.
    return new AtomicFile(new File(folder(context), id.replaceAll("[^\\w-]", "_")));
  }

  private static File folder(Context context) {
    return new File(context.getNoBackupFilesDir(), "anyselect");
  }
}
