package org.vsrlkh.io.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ReadAs;
import org.vsrlkh.io.content.Contents;
import org.vsrlkh.io.text.Decimals;
import org.vsrlkh.io.text.Messages;
import org.vsrlkh.io.text.Tokens;
import org.vsrlkh.problem.Problem;

/** Reads a file in the {@link LineFormat}. A line's fault is kept for that instance alone. */
public final class LineBatch implements Batch {
  private static final double[] NO_NUMBERS = {};
  private static final int[] NO_TOUR = {};

  /** A line with a fault has no numbers. With numbers, the remark is a warning. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Item(int line, double[] numbers, int[] tour, String remark) {}

  private final String file;
  private final BarePoints points;
  private final List<Item> items = new ArrayList<>();
  private double[] buffer = new double[1024];
  private long numbersRead;

  public LineBatch(Tokens source, OptionalDouble scale, ReadAs as) {
    file = source.file();
    points = new BarePoints(2, scale, as);
    source.treatAsSpace(LineFormat.separators(source.preview()));
    try {
      while (!isOverLimit() && source.hasWordPastComments()) {
        readLine(source);
      }
    } catch (InputException e) {
      // The stream itself failed, as a cut-off download does; what came before is still good.
      if (items.isEmpty()) {
        throw e;
      }
      items.add(fault(source.line(), e.reason() + "; the rest of the file is not read"));
    }
    if (isOverLimit() || items.isEmpty()) {
      throw source.error(0, items.isEmpty() ? "the file has no instance" : Batch.overLimit());
    }
    points.warnOfDegrees(source, items.get(0).numbers());
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public boolean isSingle() {
    return false;
  }

  @Override
  public boolean hasPairs() {
    return true;
  }

  @Override
  public double[] numbers(int index) {
    Item item = items.get(index);
    if (item.numbers().length == 0) {
      throw new InputException(file, item.line(), item.remark());
    }
    return item.numbers();
  }

  @Override
  public Contents contents(int index, String name) {
    double[] numbers = numbers(index);
    Item item = items.get(index);
    Messages messages = new Messages(file, item.line());
    if (!item.remark().isEmpty()) {
      messages.warn(0, item.remark());
    }
    return points.contents(messages, name, numbers);
  }

  @Override
  public Optional<int[]> givenTour(int index) {
    int[] tour = items.get(index).tour();
    return tour.length == 0 ? Optional.empty() : Optional.of(tour.clone());
  }

  private boolean isOverLimit() {
    return items.size() > MAX_INSTANCES || numbersRead > MAX_NUMBERS;
  }

  private void readLine(Tokens source) {
    int line = source.line();
    int count = readNumbers(source);
    String stop = count < 0 ? source.lastWord() : "";
    count = count < 0 ? ~count : count;
    numbersRead += count;
    if (!stop.isEmpty() && !stop.equalsIgnoreCase(LineFormat.OUTPUT)) {
      int words = skipLine(source);
      if (count == 0 && (stop.startsWith("```") || (words == 0 && stop.equalsIgnoreCase("EOF")))) {
        return;
      }
      if (items.isEmpty() && count == 0 && words < 6 && Character.isLetter(stop.charAt(0))) {
        source.warn(line, "this line is taken for a title");
        return;
      }
      String hint = stop.contains(",") ? "; use decimal points, and spaces between numbers" : "";
      items.add(
          fault(line, "a coordinate must be a finite number, not " + Messages.quote(stop) + hint));
    } else if (count == 0 || count % 2 != 0 || count > 2 * Problem.MAX_CITIES) {
      skipLine(source);
      items.add(
          fault(
              line,
              count + " numbers are not the x and y of 1 to " + Problem.MAX_CITIES + " cities"));
    } else {
      double[] numbers = Arrays.copyOf(buffer, count);
      items.add(stop.isEmpty() ? withoutTour(line, numbers) : withTour(source, line, numbers));
    }
  }

  /** Fills the buffer. Returns the count, or its complement if another word ended the numbers. */
  private int readNumbers(Tokens source) {
    int count = 0;
    while (source.hasWordOnLine() && count <= 2 * Problem.MAX_CITIES) {
      double value = source.numberOrNaN();
      if (Double.isNaN(value)) {
        return ~count;
      }
      buffer = count < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * count);
      buffer[count++] = value;
    }
    return count;
  }

  private Item withoutTour(int line, double[] numbers) {
    Item previous = items.isEmpty() ? null : items.get(items.size() - 1);
    boolean seemsCut =
        previous != null
            && previous.tour().length > 0
            && previous.numbers().length > numbers.length;
    String remark = "the line may be cut off: it is shorter than the one before, and has no tour";
    return new Item(line, numbers, NO_TOUR, seemsCut ? remark : "");
  }

  private Item withTour(Tokens source, int line, double[] numbers) {
    int size = numbers.length / 2;
    int count = readNumbers(source);
    skipLine(source);
    if (count == 0) {
      return withoutTour(line, numbers);
    }
    boolean complete = count == size || (count == size + 1 && buffer[0] == buffer[size]);
    int[] tour = complete ? permutation(size) : NO_TOUR;
    String remark =
        "the tour given is ignored: it does not visit each of the " + size + " cities once";
    return new Item(line, numbers, tour, tour.length == 0 ? remark : "");
  }

  /** Returns the buffer's ids, which count from 0 or 1, as cities; none unless each comes once. */
  private int[] permutation(int size) {
    int firstId = 1;
    for (int step = 0; step < size; step++) {
      firstId = buffer[step] == 0 ? 0 : firstId;
    }
    int[] tour = new int[size];
    boolean[] seen = new boolean[size];
    for (int step = 0; step < size; step++) {
      double city = buffer[step] - firstId;
      if (!Decimals.isId(city) || city >= size || seen[(int) city]) {
        return NO_TOUR;
      }
      tour[step] = (int) city;
      seen[tour[step]] = true;
    }
    return tour;
  }

  private static int skipLine(Tokens source) {
    int words = 0;
    for (; source.hasWordOnLine(); words++) {
      source.numberOrNaN();
    }
    return words;
  }

  private static Item fault(int line, String reason) {
    return new Item(line, NO_NUMBERS, NO_TOUR, reason);
  }
}
