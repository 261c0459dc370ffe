package org.glotta.ui.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import org.glotta.annotation.Mark;
import org.glotta.annotation.Span;
import org.glotta.ui.editor.Document;
import org.glotta.ui.editor.Editor;
import org.glotta.ui.editor.Viewport;
import org.glotta.ui.shell.Controls;
import org.glotta.ui.shell.Palette;
import org.jspecify.annotations.Nullable;

/** Stacks the lanes on one canvas with one time axis, and hands them the mouse. */
public final class SignalView extends Region {
  private static final Font FONT = Font.font(11);

  /** A press that moves fewer pixels than this is a click. */
  private static final double STILL = 3;

  private final Editor editor;
  private final boolean compact;
  private final Canvas canvas = new Canvas();
  private final Label placeholder = Controls.named(Controls.remark(""), "placeholder");
  private final Rectangle playCursor = new Rectangle(2, 0, Palette.CURSOR);
  private final SpectrogramLane spectrogram;
  private final F0Lane f0;
  private Runnable editLabel = () -> {};
  private List<Placed> lanes = List.of();
  private @Nullable Gesture gesture;

  /** A lane with a fixed height, or a share of what those leave. */
  private record Wish(Lane lane, double pixels, double share) {}

  private record Placed(Lane lane, Sheet sheet) {}

  private record Gesture(Document document, MouseEvent press, Lane.Drag drag, boolean moved) {}

  /** A compact view leaves out the spectrogram and all but the selected tier. */
  public SignalView(Editor editor, boolean compact) {
    this.editor = editor;
    this.compact = compact;
    spectrogram = new SpectrogramLane(editor.shell().settings());
    f0 = new F0Lane(editor);
    playCursor.setVisible(false);
    playCursor.setMouseTransparent(true);
    placeholder.setAlignment(Pos.CENTER);
    placeholder.setMouseTransparent(true);
    getChildren().addAll(canvas, playCursor, placeholder);
    setFocusTraversable(true);
    setMinSize(200, 180);
    setPrefSize(400, 260);
    editor.onChange(this::paint);
    setOnMousePressed(this::pressed);
    setOnMouseDragged(event -> dragged(event, false));
    setOnMouseReleased(event -> dragged(event, true));
    setOnMouseMoved(
        event ->
            laneAt(event.getY())
                .ifPresent(
                    placed -> {
                      setCursor(placed.lane.pointer(placed.sheet, event.getX(), event.getY()));
                      editor.shell().status().hint(placed.lane.hint());
                    }));
    setOnMouseExited(event -> editor.shell().status().hint(""));
    setOnScroll(this::wheeled);
    setOnZoom(
        event ->
            laneAt(event.getY())
                .ifPresent(
                    placed ->
                        placed
                            .sheet
                            .document()
                            .view()
                            .zoomAt(
                                placed.sheet.seconds(event.getX()), 1 / event.getZoomFactor())));
  }

  /** What a double click on a tier's interval does. */
  public void onEditLabel(Runnable work) {
    editLabel = work;
  }

  /** Where a time is drawn, in this node's pixels. */
  public double xOf(double seconds) {
    return lanes.isEmpty() ? 0 : lanes.get(0).sheet.x(seconds);
  }

  /** Shows the time that is being heard, or nothing. */
  public void showPlaying(OptionalDouble seconds) {
    double x = seconds.isPresent() ? xOf(seconds.getAsDouble()) : 0;
    playCursor.setVisible(x >= Sheet.LEFT && x <= getWidth());
    playCursor.setTranslateX(x - 1);
  }

  @Override
  protected void layoutChildren() {
    placeholder.resizeRelocate(40, 0, Math.max(0, getWidth() - 80), getHeight());
    if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
      canvas.setWidth(getWidth());
      canvas.setHeight(getHeight());
      playCursor.setHeight(getHeight());
      paint();
    }
  }

  private List<Wish> wishes(Document document) {
    List<Wish> wishes = new ArrayList<>();
    wishes.add(new Wish(new OverviewLane(editor), compact ? 26 : 36, 0));
    wishes.add(new Wish(new WaveformLane(editor), 0, 3.2));
    if (!compact) {
      document.egg().ifPresent(egg -> wishes.add(new Wish(new EggLane(egg), 0, 1.4)));
      wishes.add(new Wish(spectrogram, 0, 2.6));
    }
    wishes.add(new Wish(f0, 0, 3));
    wishes.add(new Wish(new CreakLane(), 18, 0));
    int tiers = document.tiers().tiers().size();
    for (int i = 0; i < tiers; i++) {
      if (!compact || i == document.tierIndex()) {
        wishes.add(
            new Wish(
                new TierLane(editor, i, () -> editLabel.run()),
                compact ? 24 : Math.min(32, 0.4 * getHeight() / tiers),
                0));
      }
    }
    wishes.add(new Wish(new AxisLane(), 26, 0));
    return wishes;
  }

  private List<Placed> place(Document document, Palette palette) {
    List<Wish> wishes = wishes(document);
    double free = Math.max(0, getHeight() - wishes.stream().mapToDouble(Wish::pixels).sum());
    double shares = wishes.stream().mapToDouble(Wish::share).sum();
    List<Placed> placed = new ArrayList<>();
    double top = 0;
    for (Wish wish : wishes) {
      double bottom = top + wish.pixels + free * wish.share / shares;
      placed.add(
          new Placed(
              wish.lane,
              new Sheet(
                  canvas.getGraphicsContext2D(),
                  palette,
                  document,
                  document.view().window(),
                  Math.rint(top),
                  Math.max(1, Math.rint(bottom) - Math.rint(top)),
                  Math.floor(getWidth() - Sheet.LEFT - 1))));
      top = bottom;
    }
    return placed;
  }

  private void paint() {
    if (getScene() == null || getWidth() < 2 * Sheet.LEFT) {
      return;
    }
    Palette palette = editor.shell().palette();
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.setFill(palette.ground());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    lanes = editor.document().map(document -> place(document, palette)).orElse(List.of());
    placeholder.setText(
        editor.recording().isEmpty() ? "Choose a recording in the list." : editor.problem());
    if (lanes.isEmpty()) {
      return;
    }
    graphics.setFill(palette.margin());
    graphics.fillRect(0, 0, Sheet.LEFT, getHeight());
    graphics.setTextBaseline(VPos.CENTER);
    for (Placed placed : lanes) {
      graphics.setFont(FONT);
      placed.lane.paint(placed.sheet);
      graphics.setFill(palette.rule());
      graphics.fillRect(0, placed.sheet.bottom() - 1, getWidth(), 1);
    }
    Sheet first = lanes.get(1).sheet;
    double tall = lanes.get(lanes.size() - 1).sheet.top() - first.top();
    Span selection = first.document().view().selection();
    if (selection.duration() > 0) {
      first.fill(selection, first.top(), tall, Palette.veil(palette.accent(), 0.12));
    }
    first.upright(selection.start(), first.top(), tall, 1, Palette.CURSOR);
    first.upright(selection.end(), first.top(), tall, 1, Palette.CURSOR);
  }

  private Optional<Placed> laneAt(double y) {
    return lanes.stream()
        .filter(placed -> y < placed.sheet.bottom())
        .findFirst()
        .filter(placed -> editor.document().equals(Optional.of(placed.sheet.document())));
  }

  private void pressed(MouseEvent press) {
    requestFocus();
    if (press.getButton() != MouseButton.PRIMARY) {
      return;
    }
    laneAt(press.getY())
        .ifPresent(
            placed -> {
              Document document = placed.sheet.document();
              document.pointAt(0);
              if (press.getX() >= Sheet.LEFT - Sheet.REACH) {
                gesture =
                    new Gesture(
                        document,
                        press,
                        placed
                            .lane
                            .press(placed.sheet, press)
                            .orElseGet(() -> selecting(placed.sheet, press)),
                        false);
              } else if (placed.lane instanceof TierLane tier) {
                document.selectTier(tier.index());
              }
              editor.changed();
            });
  }

  private static Lane.Drag selecting(Sheet sheet, MouseEvent press) {
    Viewport view = sheet.document().view();
    double pressed = Mark.rounded(sheet.seconds(press.getX()));
    Span old = view.selection();
    double anchor =
        !press.isShiftDown() ? pressed : pressed < old.middle() ? old.end() : old.start();
    view.select(Span.between(anchor, pressed));
    return (event, last) ->
        view.select(Span.between(anchor, Mark.rounded(sheet.seconds(event.getX()))));
  }

  private void dragged(MouseEvent event, boolean last) {
    Gesture now = gesture;
    if (now == null || !editor.document().equals(Optional.of(now.document))) {
      return;
    }
    boolean moved =
        now.moved
            || Math.hypot(event.getX() - now.press.getX(), event.getY() - now.press.getY())
                >= STILL;
    gesture = last ? null : new Gesture(now.document, now.press, now.drag, moved);
    if (moved) {
      now.drag.to(event, last);
    }
  }

  private void wheeled(ScrollEvent wheel) {
    laneAt(wheel.getY())
        .filter(placed -> gesture == null)
        .ifPresent(
            placed -> {
              Viewport view = placed.sheet.document().view();
              if (wheel.isShiftDown()
                  || Math.abs(wheel.getDeltaX()) > Math.abs(wheel.getDeltaY())) {
                view.scroll(
                    -2 * (wheel.getDeltaX() + wheel.getDeltaY()) * placed.sheet.secondsPerPixel());
              } else {
                double around =
                    placed.lane instanceof OverviewLane
                        ? view.window().middle()
                        : placed
                            .sheet
                            .showing(view.window())
                            .seconds(Math.max(Sheet.LEFT, wheel.getX()));
                view.zoomAt(around, Math.exp(-wheel.getDeltaY() / 160));
              }
            });
  }
}
