package dev.anyselect.build;

import com.android.apksig.ApkSigner;
import com.android.apksig.ApkVerifier;
import com.android.apksig.KeyConfig;
import com.android.apksig.apk.ApkFormatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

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
    } catch (GeneralSecurityException | ApkFormatException e) {
      throw new IOException("Cannot sign " + unsigned + ": " + e.getMessage(), e);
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
