package dev.anyselect.view.look;

import static com.google.common.truth.Truth.assertThat;

import android.annotation.SuppressLint;
import android.graphics.Color;
import android.graphics.Typeface;
import androidx.emoji2.text.EmojiCompat;
import androidx.emoji2.text.MetadataRepo;
import androidx.emoji2.text.flatbuffer.FlatBufferBuilder;
import androidx.emoji2.text.flatbuffer.MetadataItem;
import androidx.emoji2.text.flatbuffer.MetadataList;
import dev.anyselect.device.Pictures;
import dev.anyselect.device.Stage;
import dev.anyselect.device.Time;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = 35)
@SuppressLint("RestrictedApi") // Only such calls can describe a font, or undo init().
public final class EmojiTest {
  private final Stage stage = new Stage();

  @After
  public void forgetEmojiCompat() {
    EmojiCompat.reset((EmojiCompat) null);
  }

  @Test
  public void emojiAreReplacedOnceEmojiCompatHasLoaded() throws IOException {
    List<EmojiCompat.MetadataRepoLoaderCallback> loading = new ArrayList<>();
    EmojiCompat.init(
        new EmojiCompat.Config(loading::add) {}.setReplaceAll(true)
            .setEmojiSpanIndicatorEnabled(true));
    ChipSelector chip = chip("Party 🎉");
    assertThat(showsTheIndicator(chip)).isFalse();

    loading.get(0).onLoaded(MetadataRepo.create(Typeface.DEFAULT, fontThatLists(0x1F389)));
    Time.settle();

    assertThat(showsTheIndicator(chip)).isTrue();
    assertThat(showsTheIndicator(chip("Party 🎉"))).isTrue();
  }

  /** Returns as much of a font file as EmojiCompat reads: a "meta" table with one emoji. */
  private static ByteBuffer fontThatLists(int codePoint) {
    FlatBufferBuilder flat = new FlatBufferBuilder();
    int points = MetadataItem.createCodepointsVector(flat, new int[] {codePoint});
    short size = 128;
    int item =
        MetadataItem.createMetadataItem(
            flat, 0xF0001, true, (short) 1, (short) 1, size, size, points);
    int items = MetadataList.createListVector(flat, new int[] {item});
    flat.finish(MetadataList.createMetadataList(flat, 1, items, 0));
    byte[] list = flat.sizedByteArray();

    ByteBuffer font = ByteBuffer.allocate(56 + list.length).putShort(4, (short) 1);
    font.position(12).put("meta".getBytes(StandardCharsets.US_ASCII)).putInt(0).putInt(28);
    font.position(40).putInt(1).put("Emji".getBytes(StandardCharsets.US_ASCII)).putInt(28);
    return font.putInt(list.length).put(list).rewind();
  }

  private ChipSelector chip(String text) {
    ChipSelector chip = new ChipSelector(stage.activity);
    chip.setText(text);
    chip.setBackgroundColor(Color.WHITE);
    stage.showColumn(chip);
    return chip;
  }

  private static boolean showsTheIndicator(ChipSelector chip) {
    BufferedImage picture = Pictures.take(chip);
    int width = picture.getWidth();
    return Arrays.stream(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
        .anyMatch(pixel -> pixel == Color.GREEN);
  }
}
