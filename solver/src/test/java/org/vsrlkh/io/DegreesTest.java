package org.vsrlkh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vsrlkh.io.Samples.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Latitudes and longitudes never pass for a plane in silence. */
class DegreesTest {
  /** A degree of longitude apart at 60 degrees north, which is 55.7 km. */
  private static final String ROWS = "\n60,10.5\n60,11.5\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shape_pt_lat,shape_pt_lon",
        "pickupLatitude,pickupLongitude",
        "GPS lat (WGS84),GPS lng (WGS84)",
        "Breite,Länge",
        "纬度,经度"
      })
  void aHeaderThatNamesThemGivesMetres(String header) {
    assertThat(read(header + ROWS).problem().distance(0, 1)).isBetween(55_600L, 55_700L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "flat,salon", "x,y"})
  void anyOtherGetsAWarningThatTheFlagSettles(String header) {
    assertThat(read(header + ROWS).warnings()).singleElement().asString().contains("--as latlon");
    assertThat(read(header + ROWS, ReadAs.PLANE).warnings()).isEmpty();
    assertThat(read(header + ROWS, ReadAs.LATLON).problem().distance(0, 1))
        .isBetween(55_600L, 55_700L);
    assertThat(read(header + ROWS, ReadAs.LONLAT).problem().distance(0, 1))
        .isBetween(111_300L, 111_400L);
  }

  @Test
  void anArrayGetsTheWarningToo() {
    assertThat(read(Samples.npy(1, "<f8", false, "2, 2", 60, 10.5, 60, 11.5)).warnings())
        .singleElement()
        .asString()
        .contains("degrees");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1 0.9\n0.7 0.2", "1 80\n70 2", "0.5 300\n7 2", "x y\n0.5 80\n70 2"})
  void whatIsPlainlyAPlaneStaysQuiet(String text) {
    assertThat(read(text).warnings()).isEmpty();
  }
}
