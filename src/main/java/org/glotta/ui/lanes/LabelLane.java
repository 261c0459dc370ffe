package org.glotta.ui.lanes;

import java.util.Optional;
import javafx.scene.input.MouseEvent;
import org.glotta.annotation.Tier;
import org.glotta.ui.editor.Signal;

/** A tier that cannot be edited. A click selects an interval. */
record LabelLane(Tier tier) implements Lane<Signal> {
  @Override
  public void paint(Sheet<? extends Signal> sheet) {
    TierLane.draw(sheet, tier, false, -1);
  }

  @Override
  public String hint() {
    return StillLane.HINT;
  }

  @Override
  public Optional<Drag> press(Sheet<? extends Signal> sheet, MouseEvent press) {
    int item = Math.max(0, tier.indexAt(sheet.seconds(press.getX())));
    tier.items().stream()
        .skip(item)
        .findFirst()
        .ifPresent(each -> sheet.document().view().select(each.span()));
    return Optional.of(Drag.NONE);
  }
}
