package dev.anyselect.build;

import com.android.apksig.ApkSigner;
import com.android.apksig.ApkVerifier;
import com.android.apksig.KeyConfig;
import com.android.apksig.apk.ApkFormatException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;

/** Aligns and signs an APK with a debug key that it makes on first use, and verifies the result. */
final class DebugSigner {
  private static final String ALIAS = "androiddebugkey";
  private static final String PASSWORD = "android";

  private DebugSigner() {}

  static void sign(Path unsigned, Path signed, Path keyFolder) throws IOException {
    try {
      new ApkSigner.Builder(List.of(key(keyFolder.resolve("debug.keystore"))))
          .setInputApk(unsigned.toFile())
          .setOutputApk(signed.toFile())
          .setAlignmentPreserved(false)
          .build()
          .sign();
      ApkVerifier.Result result = new ApkVerifier.Builder(signed.toFile()).build().verify();
      if (!result.isVerified()) {
        throw new IOException("The signature does not verify: " + result.getAllErrors());
      }
      checkAlignment(signed);
    } catch (GeneralSecurityException | ApkFormatException e) {
      throw new IOException("Cannot sign " + unsigned + ": " + e.getMessage(), e);
    }
  }

  /** Android refuses an APK whose uncompressed files do not start at a multiple of four bytes. */
  private static void checkAlignment(Path apk) throws IOException {
    ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(apk)).order(ByteOrder.LITTLE_ENDIAN);
    // The offsets are those of the zip format's end record, directory entry and local header.
    int end = zip.limit() - 22;
    for (int entry = zip.getInt(end + 16); entry < end; ) {
      int header = zip.getInt(entry + 42);
      int data = header + 30 + zip.getChar(header + 26) + zip.getChar(header + 28);
      if (zip.getChar(entry + 10) == ZipEntry.STORED && data % 4 != 0) {
        throw new IOException(apk + " has a file at " + data + ", which is not aligned.");
      }
      entry += 46 + zip.getChar(entry + 28) + zip.getChar(entry + 30) + zip.getChar(entry + 32);
    }
  }

  private static ApkSigner.SignerConfig key(Path file)
      throws IOException, GeneralSecurityException {
    if (!Files.exists(file)) {
      List<Object> arguments = new ArrayList<>(List.of("-genkeypair", "-keystore", file));
      Collections.addAll(arguments, "-storepass", PASSWORD, "-alias", ALIAS, "-keyalg", "RSA");
      Collections.addAll(arguments, "-validity", 10_000, "-dname", "CN=Android Debug");
      Toolchain.jdk("keytool", arguments);
    }
    KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    PrivateKey key = (PrivateKey) store.getKey(ALIAS, PASSWORD.toCharArray());
    X509Certificate certificate = (X509Certificate) store.getCertificate(ALIAS);
    return new ApkSigner.SignerConfig.Builder("debug", new KeyConfig.Jca(key), List.of(certificate))
        .build();
  }
}
