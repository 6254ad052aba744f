package dev.anyselect.view;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import android.icu.text.PluralRules;
import dev.anyselect.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;

@RunWith(RobolectricTestRunner.class)
public final class LanguageTest {
  private static final Path RESOURCES = Path.of("src/main/res");
  private static final Pattern ENTRY =
      Pattern.compile("(?s)<(string|plurals) name=\"(\\w+)\"[^>]*>(.*?)</\\1>");
  private static final Pattern FORM = Pattern.compile("quantity=\"(\\w+)\">(.*?)<");
  private static final Pattern ARGUMENT = Pattern.compile("%(\\d\\$)?.");

  @Test
  @Config(sdk = 35)
  public void eachLanguageHasEveryStringWithItsArgumentsAndPluralForms() throws IOException {
    Map<String, String> english = entriesOf("values");
    List<String> folders =
        Stream.of(RESOURCES.toFile().list()).filter(name -> name.startsWith("values-")).toList();
    assertThat(folders.size()).isAtLeast(20);
    for (String folder : folders) {
      Map<String, String> entries = entriesOf(folder);
      assertWithMessage(folder).that(entries.keySet()).isEqualTo(english.keySet());
      Set<String> quantities =
          PluralRules.forLocale(Locale.forLanguageTag(folder.substring(7, 9))).getKeywords();
      entries.forEach(
          (name, body) -> {
            Map<String, String> forms =
                FORM.matcher(body)
                    .results()
                    .collect(Collectors.toMap(form -> form.group(1), form -> form.group(2)));
            if (!forms.isEmpty()) {
              assertWithMessage("%s in %s", name, folder)
                  .that(forms.keySet())
                  .isEqualTo(quantities);
            }
            for (String text : forms.isEmpty() ? List.of(body) : forms.values()) {
              assertWithMessage("%s in %s", name, folder)
                  .that(argumentsOf(text))
                  .isEqualTo(argumentsOf(english.get(name)));
            }
          });
    }
  }

  @Test
  public void aDeviceFindsItsScriptAndItsPluralForm() {
    Map.of(
            "zh-rCN",
            "最多可选择 3 项",
            "zh-rHK",
            "最多可選擇 3 項",
            "ru-rRU",
            "Выберите максимум 3 варианта",
            "in-rID",
            "Pilih paling banyak 3 opsi")
        .forEach(
            (locale, words) -> {
              RuntimeEnvironment.setQualifiers(locale);
              assertThat(
                      Messages.describe(RuntimeEnvironment.getApplication(), new Reason.TooMany(3)))
                  .isEqualTo(words);
            });
  }

  private static Map<String, String> entriesOf(String folder) throws IOException {
    return ENTRY
        .matcher(Files.readString(RESOURCES.resolve(folder + "/strings.xml")))
        .results()
        .collect(Collectors.toMap(entry -> entry.group(2), entry -> entry.group(3)));
  }

  private static Set<String> argumentsOf(String text) {
    return ARGUMENT
        .matcher(text)
        .results()
        .map(argument -> argument.group())
        .collect(Collectors.toSet());
  }
}
