package org.vsrlkh.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Encodings, line ends, compression and limits, which all formats share. */
class TextFileTest {
  private static final String TEXT = "COMMENT: Grötschel\n" + Samples.RECTANGLE;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "ISO-8859-1, false"
  })
  void everyEncodingAndLineEndGivesTheSameText(String charset, boolean mark) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((mark ? "\ufeff" : "") + TEXT.replace("\n", end)).getBytes(Charset.forName(charset));
      assertThat(read(bytes)).isEqualTo(TEXT);
      assertThat(Samples.lengthInOrder(Samples.read(gzip(bytes)))).isEqualTo(140);
    }
  }

  @Test
  void lettersAndLineEndsSurviveTheBordersOfBlocks() {
    String text = "€\r\n".repeat(100_000);
    assertThat(read(text.getBytes(UTF_8))).isEqualTo(text.replace("\r", ""));
  }

  @Test
  void whatIsNoTextIsRefused() throws IOException {
    byte[] packed = gzip(TEXT.getBytes(UTF_8));
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length / 2)))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> read("PK\3\4\24\0".getBytes(UTF_8))).hasMessageContaining("as CSV");
    byte[] huge = gzip(" ".repeat(TextFile.MAX_CHARACTERS + 1).getBytes(UTF_8));
    assertThatThrownBy(() -> read(huge)).hasMessageContaining("16 MiB");
  }

  @Test
  void aMissingFileOrAFolderIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> TextFile.read(folder.resolve("x"))).hasMessageContaining("no such");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("folder");
  }

  @Test
  void writingFollowsALinkAndLeavesNoDraft(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("file");
    TextFile.write(file, "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    TextFile.write(link, "new");
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "link");
  }

  @Test
  void onlyANearNameIsSuggested() {
    List<String> names = List.of("runs", "variants", "q");
    assertThat(Spelling.nearest("Varaints", names)).contains("variants");
    assertThat(Spelling.nearest("banana", names)).isEmpty();
  }

  private static String read(byte[] bytes) {
    return TextFile.read("in", new ByteArrayInputStream(bytes));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
