package org.glotta.ui;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.glotta.project.UserSettings;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and the window. */
public final class Workbench {
  /** Held here, since a logger that nobody holds forgets its level. */
  private static final Logger JAVAFX = Logger.getLogger("javafx");

  private Workbench() {}

  /** Opens the window, and returns once it is closed. */
  public static void launch(@Nullable Path path) {
    // JavaFX warns at every start that it was loaded from the class path.
    JAVAFX.setLevel(Level.SEVERE);
    System.setProperty("java.awt.headless", "true");
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    Platform.startup(
        () -> {
          try {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, UserSettings.ofThisUser());
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> window.report(failure));
            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
            window.start(path);
          } catch (RuntimeException e) {
            closed.completeExceptionally(e);
          }
        });
    closed.join();
    Platform.exit();
  }
}
