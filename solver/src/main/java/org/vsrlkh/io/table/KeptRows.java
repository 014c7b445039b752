package org.vsrlkh.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vsrlkh.io.content.CityColumns;
import org.vsrlkh.io.table.TableLines.Line;
import org.vsrlkh.io.text.Tokens;

/** A point list's rows as one text, which takes no more memory than the file did. */
final class KeptRows {
  private static final int MAX_CHARACTERS = 1_000_000_000;

  private final Tokens source;
  private final Separator separator;
  private final StringBuilder text = new StringBuilder();
  private int[] ends = new int[64];
  private int count;

  KeptRows(Tokens source, Separator separator) {
    this.source = source;
    this.separator = separator;
  }

  void add(Line line) {
    if (text.length() > MAX_CHARACTERS) {
      throw source.error(
          line.number(), "the point list is over the limit of " + MAX_CHARACTERS + " characters");
    }
    ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
    ends[count++] = text.append(line.text()).length();
  }

  /** Returns the columns by city. {@code idColumn} is -1 unless one holds the tours' ids. */
  CityColumns byCity(int[] rowOfCity, List<String> header, int idColumn, boolean decimalCommas) {
    return new ByCity(text.toString(), ends, separator, rowOfCity, header, idColumn, decimalCommas);
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record ByCity(
      String text,
      int[] ends,
      Separator parting,
      int[] rowOfCity,
      List<String> header,
      int idColumn,
      boolean hasDecimalCommas)
      implements CityColumns {
    @Override
    public String idTitle() {
      return Separator.cell(header, idColumn);
    }

    @Override
    public List<String> titles() {
      return withoutId(header);
    }

    @Override
    public List<String> cells(int city) {
      int row = rowOfCity[city];
      return withoutId(parting.split(text.substring(row == 0 ? 0 : ends[row - 1], ends[row])));
    }

    @Override
    public char separator() {
      return parting == Separator.SEMICOLON || hasDecimalCommas ? ';' : ',';
    }

    private List<String> withoutId(List<String> cells) {
      return IntStream.range(0, header.size())
          .filter(column -> column != idColumn)
          .mapToObj(column -> Separator.cell(cells, column))
          .toList();
    }
  }
}
