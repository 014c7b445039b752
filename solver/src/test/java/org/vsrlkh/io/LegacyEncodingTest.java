package org.vsrlkh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsrlkh.io.text.LegacyEncoding;

/** Text that is not Unicode is read rightly, or called unclear. */
class LegacyEncodingTest {
  @AfterEach
  void forgetTheNamedEncoding() {
    System.clearProperty(LegacyEncoding.PROPERTY);
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 北京 上海 广州 深圳",
    "GBK, 三号仓库A 配送中心",
    "GBK, 实验一",
    "windows-1251, Москва Тверь Орёл",
    "windows-1251, Київ Львів Одеса",
    "windows-1251, опыт",
    "windows-1252, Köln Besançon São Größe",
    "windows-1252, ESTAÇÃO 5€ à l’été"
  })
  void theCommonEncodingsAreRecognised(String charset, String words) {
    assertThat(text("name: " + words, charset)).isEqualTo("name: " + words);
    assertThat(points(words, charset).cityNames()).containsExactly(words.split(" ", -1));
    assertThat(points(words, charset).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, 東京 大阪 名古屋",
    "Big5, 台北 高雄 新竹",
    "EUC-KR, 서울 부산 인천",
    "KOI8-R, Москва Тверь",
    "windows-1253, Αθήνα Πάτρα Θεσσαλονίκη",
    "windows-1250, Łódź Wrocław Elbląg"
  })
  void anyOtherIsUnclearUntilItIsNamed(String charset, String words) {
    assertThatThrownBy(() -> text("runs: 1\nname: " + words, charset))
        .hasMessageContainingAll("in:2: ", "VSRLKH_ENCODING");
    assertThat(text("runs: 1 # " + words, charset)).startsWith("runs: 1 #");
    assertThat(points(words, charset).warnings()).singleElement().asString().contains("unclear");

    System.setProperty(LegacyEncoding.PROPERTY, charset);

    assertThat(points(words, charset).cityNames()).containsExactly(words.split(" ", -1));
    assertThat(text(words, "UTF-8")).isEqualTo(words);
  }

  @Test
  void aStrayByteLeavesTheRestUtf8() {
    byte[] bytes = "Köln São Málaga 5?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0x80;
    assertThat(TextFile.read("in", new ByteArrayInputStream(bytes)))
        .isEqualTo("Köln São Málaga 5€");
  }

  @Test
  void lettersSurviveTheBordersOfBlocks() {
    String text = "x".repeat(70_001) + " 配送中心".repeat(20_000);
    assertThat(text(text, "GBK")).isEqualTo(text);
  }

  @Test
  void anUnknownNameIsRefused() {
    System.setProperty(LegacyEncoding.PROPERTY, "klingon");
    assertThatThrownBy(() -> text("Köln", "windows-1252")).hasMessageContaining("'klingon'");
  }

  private static String text(String text, String charset) {
    return TextFile.read("in", new ByteArrayInputStream(text.getBytes(Charset.forName(charset))));
  }

  private static ProblemFile points(String names, String charset) {
    String text = "name,x,y\n" + (names + " ").replace(" ", ",1,2\n");
    return Samples.read(text.getBytes(Charset.forName(charset)));
  }
}
