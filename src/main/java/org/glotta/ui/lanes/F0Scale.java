package org.glotta.ui.lanes;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glotta.annotation.Decimals;
import org.glotta.annotation.F0Edit;
import org.glotta.annotation.F0Track;
import org.glotta.measure.F0Unit;
import org.glotta.plot.Ticks;
import org.glotta.ui.editor.Document;
import org.glotta.ui.shell.Palette;

/** Heights in the F0 lane: linear in hertz, or in semitones from 100 Hz. */
public record F0Scale(double lowHz, double highHz, boolean semitones) {
  /** The user's setting that chooses semitones. */
  public static final String SETTING = "semitones";

  private static final double PADDING = 8;
  private static final double STEP_HZ = 50;
  private static final int MOST_FRAMES = 10_000;

  /** A scale that holds nearly all that is shown, in steps so coarse that edits seldom move it. */
  static F0Scale of(Document document, boolean semitones) {
    F0Track track = document.shown().f0();
    int stride = 1 + track.size() / MOST_FRAMES;
    double[] voiced =
        IntStream.iterate(0, k -> k < track.size(), k -> k + stride)
            .filter(track::isVoiced)
            .mapToDouble(track::hertz)
            .sorted()
            .toArray();
    double high = voiced.length == 0 ? 200 : voiced[(int) (0.98 * voiced.length)];
    for (F0Edit edit : document.corrections().f0Edits()) {
      high = Math.max(high, Arrays.stream(edit.values().sortedVoiced()).max().orElse(0));
    }
    double low = voiced.length == 0 ? 40 : Math.min(40, voiced[0]);
    return new F0Scale(
        semitones ? 0.9 * low : 0, STEP_HZ * Math.ceil(1.25 * high / STEP_HZ), semitones);
  }

  private double value(double hertz) {
    return semitones ? F0Unit.semitones(hertz) : hertz;
  }

  private double hertzOf(double value) {
    return semitones ? 100 * Math.pow(2, value / 12) : value;
  }

  /** What lies beyond the scale is drawn at its edge. */
  double y(Sheet sheet, double hertz) {
    double share = (value(hertz) - value(lowHz)) / (value(highHz) - value(lowHz));
    return sheet.bottom()
        - Math.max(2, Math.min(sheet.height() - 2, share * (sheet.height() - PADDING)));
  }

  double hertz(Sheet sheet, double y) {
    double share = (sheet.bottom() - y) / (sheet.height() - PADDING);
    return Math.max(
        20, Math.min(1200, hertzOf(value(lowHz) + share * (value(highHz) - value(lowHz)))));
  }

  /** Draws the rules, then what lies over them, then their names. */
  void paint(Sheet sheet, Runnable tracks) {
    double least = (value(highHz) - value(lowHz)) * 24 / sheet.height();
    double step = semitones ? 3 * Math.ceil(least / 3) : Ticks.roundStep(least);
    double[] rules =
        DoubleStream.iterate(
                step * (Math.floor(value(lowHz) / step) + 1),
                value -> value <= value(highHz),
                value -> value + step)
            .toArray();
    for (double rule : rules) {
      sheet.level(y(sheet, hertzOf(rule)), Palette.veil(sheet.palette().rule(), 0.6));
    }
    tracks.run();
    sheet.clearMargin();
    for (double rule : rules) {
      sheet.margin(Decimals.fixed(rule, 0) + (semitones ? " st" : " Hz"), y(sheet, hertzOf(rule)));
    }
  }
}
