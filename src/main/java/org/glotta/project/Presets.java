package org.glotta.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glotta.format.FileProblem;
import org.glotta.pitch.Method;
import org.glotta.pitch.PitchParameters;

/** The parameters of a corpus, and of the speakers who have their own. */
public record Presets(PitchParameters corpus, Map<String, PitchParameters> speakers) {
  static final Presets DEFAULT = new Presets(PitchParameters.DEFAULT, Map.of());

  private static final String FILE = "project.txt";
  private static final String FORMAT = "glotta-project";

  public PitchParameters of(Recording recording) {
    return speakers.getOrDefault(recording.speaker(), corpus);
  }

  /** With the speaker's own preset set, or the corpus's for an empty name. */
  public Presets with(String speaker, PitchParameters parameters) {
    if (speaker.isEmpty()) {
      return new Presets(parameters, speakers);
    }
    Map<String, PitchParameters> changed = new TreeMap<>(speakers);
    changed.put(speaker, parameters);
    return new Presets(corpus, changed);
  }

  /** With the speaker following the corpus again. */
  /** Every preset with this method. */
  public Presets withMethod(Method method) {
    Map<String, PitchParameters> changed = new TreeMap<>(speakers);
    changed.replaceAll((speaker, preset) -> preset.withMethod(method));
    return new Presets(corpus.withMethod(method), changed);
  }

  public Presets without(String speaker) {
    Map<String, PitchParameters> changed = new TreeMap<>(speakers);
    changed.remove(speaker);
    return new Presets(corpus, changed);
  }

  static boolean existIn(Path folder) {
    return Files.exists(folder.resolve(FILE));
  }

  static Presets read(Path folder) throws IOException {
    if (!existIn(folder)) {
      return DEFAULT;
    }
    Path file = folder.resolve(FILE);
    Map<String, Map<String, String>> values = new TreeMap<>();
    Records.parse(
        file,
        Records.read(file, FORMAT),
        fields -> {
          if (!fields.get(0).equals("preset")) {
            throw new IllegalArgumentException("\"" + fields.get(0) + "\" is no kind of record");
          }
          values
              .computeIfAbsent(fields.get(1), speaker -> new HashMap<>())
              .put(fields.get(2), fields.get(3).strip());
        });
    Presets presets = DEFAULT;
    for (Map.Entry<String, Map<String, String>> preset : values.entrySet()) {
      try {
        presets = presets.with(preset.getKey(), PitchParameters.DEFAULT.with(preset.getValue()));
      } catch (IllegalArgumentException e) {
        throw new FileProblem(file, String.valueOf(e.getMessage()));
      }
    }
    return presets;
  }

  void write(Path folder) throws IOException {
    Map<String, PitchParameters> all = new TreeMap<>(speakers);
    all.put("", corpus);
    List<String> lines = new ArrayList<>();
    all.forEach(
        (speaker, parameters) ->
            parameters
                .toMap()
                .forEach((key, value) -> lines.add(Records.line("preset", speaker, key, value))));
    Records.write(folder.resolve(FILE), FORMAT, lines);
  }
}
