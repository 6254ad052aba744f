package dev.anyselect.build;

import com.googlecode.pngtastic.core.processing.zopfli.Options;
import com.googlecode.pngtastic.core.processing.zopfli.Zopfli;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.ZoneId;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * Writes the zip files that apps download. Zopfli's output is ordinary deflate data, a few percent
 * smaller than the JDK's and much slower to produce. Equal contents give equal bytes.
 */
final class CompactZip {
  private static final int BLOCK_BYTES = 1 << 20;
  private static final Options OPTIONS =
      new Options(Options.OutputFormat.DEFLATE, Options.BlockSplitting.FIRST, 5);

  private CompactZip() {}

  static byte[] of(SortedMap<String, byte[]> files) throws IOException {
    Zopfli zopfli = new Zopfli(BLOCK_BYTES);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        byte[] content = file.getValue();
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        zopfli.compress(OPTIONS, content, deflated);
        CRC32 crc = new CRC32();
        crc.update(content);

        ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
        // A zip holds local time, so this stores the same value in every time zone.
        entry.setTime(Archives.TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        entry.setMethod(ZipEntry.DEFLATED);
        entry.setCrc(crc.getValue());
        entry.setSize(content.length);
        entry.setCompressedSize(deflated.size());
        zip.addRawArchiveEntry(entry, new ByteArrayInputStream(deflated.toByteArray()));
      }
    }
    return bytes.toByteArray();
  }
}
