package org.glotta.ui.lanes;

import java.util.function.Consumer;
import org.glotta.ui.editor.Signal;

/** A lane in which the mouse only selects time. */
record StillLane<S extends Signal>(Consumer<Sheet<? extends S>> painter) implements Lane<S> {
  static final String HINT =
      "Drag to select, or click a label. Tab plays. The wheel zooms; with Shift it scrolls.";

  @Override
  public void paint(Sheet<? extends S> sheet) {
    painter.accept(sheet);
  }

  @Override
  public String hint() {
    return HINT;
  }
}
