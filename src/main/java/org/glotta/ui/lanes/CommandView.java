package org.glotta.ui.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.glotta.annotation.Decimals;
import org.glotta.annotation.F0Track;
import org.glotta.pitch.propagation.SearchPlan;
import org.glotta.prosody.fujisaki.Commands;
import org.glotta.prosody.fujisaki.F0Command;
import org.glotta.ui.editor.Document;
import org.glotta.ui.editor.Editor;
import org.glotta.ui.shell.Palette;
import org.glotta.ui.shell.Shell;
import org.jspecify.annotations.Nullable;

/** A recording's F0 with the generation process model's contour, over the commands that make it. */
public final class CommandView extends LaneStack<Document> {
  private final Shell shell;
  private final Consumer<Commands> edited;
  private @Nullable Document document;
  private Commands commands = new Commands(100, List.of(), List.of());
  private @Nullable F0Command selected;
  private boolean signed;
  private String advice = "";

  /** Each finished edit is handed on. */
  public CommandView(Editor editor, Consumer<Commands> edited) {
    super(editor.shell());
    shell = editor.shell();
    this.edited = edited;
    setAccessibleText("F0 with its phrase and tone commands");
    editor.onChange(this::paint);
  }

  public void show(Document of, Commands shown, boolean toneCommands) {
    document = of;
    commands = shown;
    signed = toneCommands;
    paint();
  }

  /** Shows advice in place of a recording. */
  public void clear(String text) {
    document = null;
    advice = text;
    paint();
  }

  public Commands commands() {
    return commands;
  }

  public Optional<F0Command> selected() {
    return Optional.ofNullable(selected).filter(commands.all()::contains);
  }

  String localName() {
    return signed ? "tone" : "accent";
  }

  public void select(@Nullable F0Command command) {
    selected = command;
    paint();
  }

  /** Shows the commands with this one selected. A finished change is handed on. */
  public void change(Commands changed, F0Command command, boolean finished) {
    commands = changed;
    select(command);
    if (finished) {
      edited.accept(changed);
    }
  }

  @Override
  public Optional<Document> signal() {
    return Optional.ofNullable(document);
  }

  @Override
  String placeholder() {
    return document == null ? advice : "";
  }

  @Override
  void pressing(Document signal, Lane<? super Document> lane, boolean inMargin) {
    select(null);
  }

  @Override
  List<Wish<Document>> wishes(Document signal) {
    List<Wish<Document>> wishes = new ArrayList<>();
    wishes.add(new Wish<>(new StillLane<Document>(CommandView::paintSound), 0, 1.5));
    wishes.add(new Wish<>(new StillLane<Document>(this::paintF0), 0, 5));
    wishes.add(new Wish<>(new CommandLane(this, F0Command.Kind.PHRASE), 0, 1.5));
    wishes.add(new Wish<>(new CommandLane(this, F0Command.Kind.TONE), 0, 3));
    SearchPlan.syllableTier(signal.tiers(), signal.corrections())
        .ifPresent(tier -> wishes.add(new Wish<>(new LabelLane(tier), 24, 0)));
    wishes.add(new Wish<>(new AxisLane(), 24, 0));
    return wishes;
  }

  private static void paintSound(Sheet<? extends Document> sheet) {
    Waves.draw(
        sheet,
        sheet.document().waveform(),
        sheet.top() + 2,
        sheet.height() - 4,
        sheet.palette().wave());
    sheet.margin("sound", sheet.top() + sheet.height() / 2);
  }

  private void paintF0(Sheet<? extends Document> sheet) {
    F0Track own = sheet.document().shown().f0();
    double[] voiced = own.sortedVoiced();
    double usual = voiced.length == 0 ? 0 : voiced[(int) (0.97 * voiced.length)];
    F0Scale scale =
        new F0Scale(
            0.6 * commands.baselineHz(),
            1.25 * Math.max(usual, commands.baselineHz()),
            shell.settings().isOn(F0Scale.SETTING));
    Color ink = sheet.palette().faint();
    scale.paint(
        sheet,
        () -> {
          sheet.level(scale.y(sheet, commands.baselineHz()), ink);
          line(sheet, scale, commands.phrases(own.size()), Palette.VERIFIED);
          scale.draw(sheet, own, sheet.window(), ink, 1.7);
          line(sheet, scale, commands.contour(own.size()), sheet.palette().accent());
        });
    double y = sheet.top() + 12;
    sheet.text("recording", Sheet.LEFT + 8, y, TextAlignment.LEFT, ink);
    sheet.text("model", Sheet.LEFT + 78, y, TextAlignment.LEFT, sheet.palette().accent());
    sheet.text("phrase components", Sheet.LEFT + 128, y, TextAlignment.LEFT, Palette.VERIFIED);
    selected()
        .ifPresent(
            command ->
                sheet.text(
                    Decimals.fixed(command.onset(), 3)
                        + (command.isPhrase() ? "" : " to " + Decimals.fixed(command.offset(), 3))
                        + " s, amplitude "
                        + Decimals.fixed(command.amplitude(), 2),
                    sheet.right() - 8,
                    y,
                    TextAlignment.RIGHT,
                    sheet.palette().ink()));
  }

  private static void line(Sheet<?> sheet, F0Scale scale, F0Track track, Color colour) {
    int[] frames =
        F0Track.framesIn(sheet.window().widened(F0Track.FRAME_SECONDS))
            .filter(track::isVoiced)
            .toArray();
    sheet.graphics().setStroke(colour);
    sheet.graphics().setLineWidth(1.8);
    sheet
        .graphics()
        .strokePolyline(
            IntStream.of(frames).mapToDouble(k -> sheet.x(F0Track.seconds(k))).toArray(),
            IntStream.of(frames).mapToDouble(k -> scale.y(sheet, track.hertz(k))).toArray(),
            frames.length);
  }
}
