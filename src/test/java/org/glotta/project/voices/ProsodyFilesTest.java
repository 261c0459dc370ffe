package org.glotta.project.voices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glotta.Outside;
import org.glotta.Prompts;
import org.glotta.project.Corpus;
import org.glotta.project.Project;
import org.glotta.project.Recording;
import org.glotta.prosody.duration.Syntax;
import org.glotta.prosody.fujisaki.Commands;
import org.glotta.prosody.fujisaki.F0Command;
import org.glotta.text.Lexicon;
import org.glotta.text.Sentence;
import org.glotta.voice.generation.Delivery;
import org.glotta.voice.generation.Speaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProsodyFilesTest {
  @TempDir Path folder;

  @Test
  void readsCommandsOfVersion1() throws IOException {
    Project project =
        Project.read(
            Corpus.of(folder),
            Outside.home().resolve("src/test/resources/version-1/glotta-project"));
    assertThat(
            new CommandFiles(project)
                .edited(new Recording(folder.resolve("lan/đã.wav"), "lan/đã.wav", "lan")))
        .contains(
            new Commands(
                150,
                List.of(
                    F0Command.phrase(-0.1, 0.4),
                    new F0Command(F0Command.Kind.TONE, 0.2, 0.45, -0.3, true)),
                List.of(F0Command.tone(0.6, 0.8, 0.25))));
  }

  @Test
  void aParseGivesEachWordItsSyntax() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.conllu"),
            "\uFEFF# text = Mary reads old books.\r\n"
                + "1\tMary\t_\tPROPN\tNNP\t_\t2\tnsubj\t_\t_\r\n"
                + "2\treads\t_\tVERB\tVBZ\t_\t0\troot\t_\t_\r\n"
                + "3\told\t_\tADJ\tJJ\t_\t4\tamod\t_\t_\r\n"
                + "4-5\tbooks.\t_\t_\t_\t_\t_\t_\t_\t_\r\n"
                + "4\tbooks\t_\tNOUN\tNNS\t_\t2\tobj\t_\t_\r\n"
                + "5\t.\t_\tPUNCT\t.\t_\t2\tpunct\t_\t_\r\n");
    Sentence sentence =
        new Speaker(Prompts.voice(), Delivery.USUAL).read("Mary reads old books.", Lexicon.NONE);
    assertThat(Syntax.of(sentence, Parses.read(file)))
        .containsExactly(
            new Syntax(false, false, false, true, 2),
            new Syntax(true, false, false, false, 1),
            new Syntax(false, true, false, false, 3),
            new Syntax(false, false, true, false, 2));
    Files.writeString(file, "1\tMary\n");
    assertThatThrownBy(() -> Parses.read(file))
        .hasMessageContainingAll("a.conllu", "line 1", "CoNLL-U");
  }
}
