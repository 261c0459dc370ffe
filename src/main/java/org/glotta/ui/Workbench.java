package org.glotta.ui;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The window. */
public final class Workbench {
  public static void launch(@Nullable Path path) {}
}
