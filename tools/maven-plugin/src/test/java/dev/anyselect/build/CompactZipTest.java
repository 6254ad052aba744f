package dev.anyselect.build;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.zip.ZipInputStream;
import org.junit.Test;

public final class CompactZipTest {
  private final SortedMap<String, byte[]> files =
      new TreeMap<>(
          Map.of("empty.txt", new byte[0], "res/é.xml", "<item/>".repeat(500).getBytes(UTF_8)));

  @Test
  public void theJdkReadsBackEveryFile() throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(CompactZip.of(files)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        assertThat(zip.getNextEntry().getName()).isEqualTo(file.getKey());
        assertThat(zip.readAllBytes()).isEqualTo(file.getValue());
      }
      assertThat(zip.getNextEntry()).isNull();
    }
  }

  @Test
  public void theBytesAreTheSameInEveryTimeZone() throws IOException {
    TimeZone usual = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
      byte[] east = CompactZip.of(files);
      TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
      assertThat(CompactZip.of(files)).isEqualTo(east);
    } finally {
      TimeZone.setDefault(usual);
    }
  }
}
