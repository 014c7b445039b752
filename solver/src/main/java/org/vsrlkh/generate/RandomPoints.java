package org.vsrlkh.generate;

import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.support.Rng;

/** Draws the families that have coordinates; these are whole numbers. */
final class RandomPoints {
  static final int SIDE = 1_000_000;

  private final String name;
  private final int size;
  private final Rng random;
  private final double[] xs;
  private final double[] ys;

  RandomPoints(String name, int size, Rng random) {
    this.name = name;
    this.size = size;
    this.random = random;
    xs = new double[size];
    ys = new double[size];
  }

  Problem of(Family family) {
    switch (family) {
      case UNIFORM -> scatter(0, size, SIDE);
      case CLUSTERED -> gather(Math.max(2, size / 100), SIDE / Math.sqrt(size));
      case DUPLICATES -> gather(Math.max(4, size / 10), 0);
      case GRID -> fillGrid();
      case LINE -> fillLines(1);
      case LINES -> fillLines(2 + (int) Math.sqrt(size) / 8);
      case RINGS -> fillRings(2 + (int) Math.sqrt(size) / 16);
      case TIES -> scatter(0, size, 2 + (int) (3 * Math.sqrt(size)));
      case OUTLIERS -> {
        scatter(0, size, SIDE / 50);
        scatter(size - 1 - size / 50, size, SIDE);
      }
      default -> throw new IllegalArgumentException(family + " has no coordinates");
    }
    return Problem.ofCoordinates(name, Metric.EUC_2D, xs, ys);
  }

  /** Draws cities from a square round the middle of the plane. */
  private void scatter(int first, int limit, int side) {
    int margin = (SIDE - side) / 2;
    for (int city = first; city < limit; city++) {
      xs[city] = margin + random.nextInt(side);
      ys[city] = margin + random.nextInt(side);
    }
  }

  private void gather(int centres, double deviation) {
    int[] places = new int[2 * centres];
    for (int index = 0; index < places.length; index++) {
      places[index] = random.nextInt(SIDE);
    }
    for (int city = 0; city < size; city++) {
      int centre = random.nextInt(centres);
      // A radius and an angle drawn so give two normal coordinates (Box and Muller 1958).
      double radius = deviation * Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
      placeOnCircle(city, places[2 * centre], places[2 * centre + 1], radius);
    }
  }

  private void fillGrid() {
    int columns = (int) Math.ceil(Math.sqrt(size / 0.9));
    int[] cells = new int[size + size / 9];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = cell;
    }
    random.shuffle(cells, cells.length);
    for (int city = 0; city < size; city++) {
      int row = cells[city] / columns;
      xs[city] = 100.0 * (cells[city] % columns);
      ys[city] = 100.0 * row;
    }
  }

  private void fillLines(int lines) {
    int spacing = SIDE / lines;
    for (int city = 0; city < size; city++) {
      xs[city] = random.nextInt(SIDE);
      ys[city] = (double) spacing * random.nextInt(lines);
    }
  }

  private void fillRings(int rings) {
    for (int city = 0; city < size; city++) {
      placeOnCircle(city, SIDE / 2, SIDE / 2, SIDE / 2.0 * (1 + random.nextInt(rings)) / rings);
    }
  }

  private void placeOnCircle(int city, int centreX, int centreY, double radius) {
    double angle = 2 * Math.PI * random.nextDouble();
    xs[city] = Math.rint(centreX + radius * StrictMath.cos(angle));
    ys[city] = Math.rint(centreY + radius * StrictMath.sin(angle));
  }
}
