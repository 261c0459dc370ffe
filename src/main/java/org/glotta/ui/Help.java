package org.glotta.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.glotta.project.Export;
import org.glotta.project.UserFolder;
import org.glotta.ui.shell.Controls;
import org.glotta.ui.shell.Menus;
import org.glotta.ui.shell.Shell;

/** The Help menu's dialogs. */
final class Help {
  private static final List<Map.Entry<String, String>> MOUSE =
      List.of(
          Map.entry("Ctrl+click", "Add or remove a mark"),
          Map.entry("Drag a mark", "Move it; with Shift, no snapping"),
          Map.entry("Drag F0", "Move a point, or the selected ones"),
          Map.entry("Ctrl+drag", "Draw F0"),
          Map.entry("Wheel", "Zoom; with Shift, scroll"));

  private Help() {}

  static void showKeys(Shell shell, Menus menus) {
    List<Map.Entry<String, String>> rows = new ArrayList<>(MOUSE);
    menus.keyed().forEach(action -> rows.add(Map.entry(action.keyText(), action.title())));
    GridPane grid = new GridPane(12, 3);
    int height = (rows.size() + 2) / 3;
    for (int i = 0; i < rows.size(); i++) {
      grid.add(Controls.heading(rows.get(i).getKey()), 2 * (i / height), i % height);
      grid.add(new Label(rows.get(i).getValue()), 2 * (i / height) + 1, i % height);
    }
    show(shell, "Keys and mouse", grid);
  }

  static void showAbout(Shell shell) {
    show(
        shell,
        "About Glotta",
        new Label(
            "Glotta "
                + Export.version()
                + "\n"
                + "Glottal pulses and F0 in creaky voice and glottalized tones.\n"
                + "Free software under the GNU GPL, version 3 or later.\n\n"
                + "Your settings and your copy of the samples are in\n"
                + UserFolder.path()));
  }

  private static void show(Shell shell, String title, Node content) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(shell.stage());
    dialog.initModality(Modality.NONE);
    dialog.setTitle(title);
    dialog.getDialogPane().setContent(Controls.styled(new VBox(content), "page"));
    dialog.getDialogPane().setMaxWidth(Double.MAX_VALUE);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.show();
  }
}
