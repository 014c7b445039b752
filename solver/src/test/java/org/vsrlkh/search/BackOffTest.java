package org.vsrlkh.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vsrlkh.support.Rng;

class BackOffTest {
  private static final long ATTEMPT = Rng.mix(1);

  @Test
  void aFailingAttemptIsMadeAtDoublingIntervalsUntilItSucceeds() {
    BackOff backOff = new BackOff(100, true);

    assertThat(timesMade(backOff, 20)).containsExactly(1, 2, 4, 8, 16);
    assertThat(backOff.allows(Rng.mix(2))).isTrue();
    backOff.succeeded(ATTEMPT);
    assertThat(timesMade(backOff, 4)).containsExactly(1, 2, 4);
  }

  @Test
  void turnedOffItAllowsEverything() {
    assertThat(timesMade(new BackOff(100, false), 20)).hasSize(20);
  }

  private static int[] timesMade(BackOff backOff, int times) {
    return IntStream.rangeClosed(1, times).filter(time -> backOff.allows(ATTEMPT)).toArray();
  }
}
