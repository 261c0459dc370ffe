package org.glotta.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.XYPlot;

/** The colours and fonts of plots, on a light or a dark ground. */
public enum PlotStyle {
  LIGHT(Color.WHITE, new Color(0x24292f), new Color(0xe4e8ec)),
  DARK(new Color(0x0d1117), new Color(0xc9d1d9), new Color(0x30363d));

  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** Points on the viridis scale, which reads in order to the colour-blind and in grey. */
  private static final int[] SCALE = {0xfde725, 0x5ec962, 0x21918c, 0x3b528b, 0x440154};

  private final Color ground;
  private final Color ink;
  private final Color grid;

  PlotStyle(Color ground, Color ink, Color grid) {
    this.ground = ground;
    this.ink = ink;
    this.grid = grid;
  }

  /** From yellow at 0 to dark violet at 1. */
  static Color scale(double position) {
    double at =
        (Double.isNaN(position) ? 1 : Math.max(0, Math.min(1, position))) * (SCALE.length - 1.0001);
    Color low = new Color(SCALE[(int) at]);
    Color high = new Color(SCALE[(int) at + 1]);
    return new Color(
        mix(low.getRed(), high.getRed(), at % 1),
        mix(low.getGreen(), high.getGreen(), at % 1),
        mix(low.getBlue(), high.getBlue(), at % 1));
  }

  private static int mix(int low, int high, double along) {
    return (int) Math.round(low + along * (high - low));
  }

  /**
   * The colour of one of several ordered curves, without the end of the scale that the ground
   * swallows.
   */
  Color series(int index, int count) {
    return scale((this == LIGHT ? 0.15 : 0) + 0.8 * index / (count - 1));
  }

  JFreeChart chart(String title, XYPlot plot, boolean legend) {
    plot.setBackgroundPaint(ground);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(grid);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    for (Axis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setLabelFont(FONT);
      axis.setTickLabelFont(FONT);
      axis.setLabelPaint(ink);
      axis.setTickLabelPaint(ink);
    }
    JFreeChart chart = new JFreeChart(title, FONT.deriveFont(Font.BOLD, 13), plot, legend);
    chart.setBackgroundPaint(ground);
    chart.getTitle().setPaint(ink);
    if (legend) {
      chart.getLegend().setBackgroundPaint(ground);
      chart.getLegend().setItemPaint(ink);
      chart.getLegend().setItemFont(FONT);
    }
    return chart;
  }
}
