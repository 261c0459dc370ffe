package org.glotta.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.glotta.measure.Spread;
import org.junit.jupiter.api.Test;

class BandTest {
  /** In R: {@code x <- c(180, 195, 201, 230); sd(x); diff(t.test(x)$conf.int) / 2}. */
  @Test
  void bandsReachAsFarAsInR() {
    Spread spread = Spread.of(new double[] {180, 195, Double.NaN, 201, 230});

    assertThat(Band.SD.reach(spread)).isCloseTo(20.95233, within(1e-5));
    assertThat(Band.CI.reach(spread)).isCloseTo(33.33983, within(1e-5));
    assertThat(Band.NONE.reach(spread)).isZero();
  }

  @Test
  void oneValueHasNoBand() {
    assertThat(Band.CI.reach(Spread.of(new double[] {180}))).isZero();
  }
}
