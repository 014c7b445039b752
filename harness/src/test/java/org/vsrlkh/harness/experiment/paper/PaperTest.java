package org.vsrlkh.harness.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vsrlkh.harness.catalog.Tsplib;
import org.vsrlkh.options.Variant;

class PaperTest {
  @Test
  void agreesWithTheCatalogAndWithTheCountsInThePapersText() {
    int ever = 0;
    int always = 0;
    for (Tsplib.Entry entry : Tsplib.all()) {
      PaperRow lkh = Paper.row(entry.name(), Variant.LKH).orElseThrow();
      PaperRow vsr = Paper.row(entry.name(), Variant.VSR).orElseThrow();
      assertThat(vsr.optimum()).isEqualTo(entry.optimum());
      assertThat(vsr.hard()).isEqualTo(lkh.successes() + vsr.successes() < 20);
      ever += vsr.successes() > 0 ? 1 : 0;
      always += vsr.successes() == vsr.runs() ? 1 : 0;
    }

    assertThat(ever).isEqualTo(107);
    assertThat(always).isEqualTo(102);
    assertThat(Paper.row("kroB150", Variant.FIXQ)).isEmpty();
  }
}
