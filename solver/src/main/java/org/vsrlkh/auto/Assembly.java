package org.vsrlkh.auto;

import java.util.Arrays;
import org.vsrlkh.tour.Links;

/** The whole tour while the regions' better tours come in, one at a time. It is always a tour. */
final class Assembly {
  private static final int ELSEWHERE = -1;

  private final CutTour cut;

  /** City c's neighbours are at 2c and 2c + 1, in no particular order. */
  private final int[] neighbours;

  /** For each port, the one at the other end of its path through its region. */
  private final int[] across;

  /** For each port, its city in the region that is coming in. */
  private final int[] cityAtPort;

  Assembly(CutTour cut) {
    this.cut = cut;
    int[] tour = cut.tour();
    neighbours = new int[2 * tour.length];
    int from = tour[tour.length - 1];
    for (int to : tour) {
      neighbours[2 * from + 1] = to;
      neighbours[2 * to] = from;
      from = to;
    }
    across = new int[cut.ports()];
    Arrays.setAll(across, port -> port ^ 1);
    cityAtPort = new int[cut.ports()];
    Arrays.fill(cityAtPort, ELSEWHERE);
  }

  /** Takes as much of a proposal as still fits, and returns the gain. */
  long take(Proposal proposal) {
    Region region = proposal.region();
    Splice splice = new Splice(proposal, waysOutside(region));
    Paths paths = splice.paths();
    for (int city = 0; city < region.tour.length; city++) {
      int link = 2 * region.cityInWhole[city];
      int first = region.cityInWhole[paths.links[2 * city]];
      if (region.isPort(city)) {
        // A piece leaves its first port forwards, and its last port backwards.
        neighbours[link + 1 - (region.portAt[city] & 1)] = first;
        across[region.portAt[city]] = region.portAt[paths.endOfPath(city)];
      } else {
        neighbours[link] = first;
        neighbours[link + 1] = region.cityInWhole[paths.links[2 * city + 1]];
      }
    }
    return splice.gain();
  }

  /** Writes the cities in the order of the tour. */
  void copyTo(int[] tour) {
    Links.walk(neighbours, tour);
  }

  /**
   * Returns, for each port of a region, the city at which the tour that leaves there comes back.
   */
  private int[] waysOutside(Region region) {
    int[] comesBackAt = new int[region.tour.length];
    Arrays.fill(comesBackAt, ELSEWHERE);
    markPorts(region, true);
    for (int city = 0; city < comesBackAt.length; city++) {
      if (region.isPort(city) && comesBackAt[city] == ELSEWHERE) {
        int port = cut.beyond(region.portAt[city]);
        while (cityAtPort[port] == ELSEWHERE) {
          port = cut.beyond(across[port]);
        }
        comesBackAt[city] = cityAtPort[port];
        comesBackAt[cityAtPort[port]] = city;
      }
    }
    markPorts(region, false);
    return comesBackAt;
  }

  private void markPorts(Region region, boolean isComingIn) {
    for (int city = 0; city < region.tour.length; city++) {
      if (region.isPort(city)) {
        cityAtPort[region.portAt[city]] = isComingIn ? city : ELSEWHERE;
      }
    }
  }
}
