package org.glotta.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.glotta.project.Batch;
import org.glotta.project.Export;
import org.glotta.project.Presets;
import org.glotta.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code glotta export}. */
@Command(
    name = "export",
    description =
        "Writes marks and F0 as the window shows them: with the corpus's presets, and the"
            + " corrections laid over.",
    footer = "%nExample: glotta export recordings --out results --format praat")
final class ExportCommand implements Callable<Integer> {
  @Mixin private final ProjectOptions source = new ProjectOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final ParameterOptions options = new ParameterOptions();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Export export = new Export(output.folder(), output.formats(console));
    Project project = source.read(console);
    Presets presets = options.over(project.presets(), console);
    Batch.Outcome<List<String>> outcome =
        export.corrected(
            project, presets, source.recordings(project), console.progress("Exported"));
    outcome.results().stream().flatMap(List::stream).forEach(console.err()::println);
    console.fail(outcome.failures());
    return console.exitCode();
  }
}
