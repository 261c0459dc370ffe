package org.glotta.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.glotta.annotation.Decimals;
import org.glotta.annotation.Interval;
import org.glotta.annotation.Span;
import org.glotta.annotation.TextGrid;
import org.glotta.annotation.Tier;

/** Reads Praat's TextGrid in its long, short and chronological text forms. */
public final class TextGridReader {
  private final PraatTokens tokens;

  private TextGridReader(PraatTokens tokens) {
    this.tokens = tokens;
  }

  public static TextGrid read(Path file) throws IOException {
    return parse(file, TextFiles.read(file));
  }

  static TextGrid parse(Path file, String text) throws FileProblem {
    if (text.startsWith("ooBinaryFile")) {
      throw new FileProblem(file, "this is a binary Praat file. In Praat, use Save as text file");
    }
    PraatTokens tokens = new PraatTokens(file, text);
    String type = tokens.nextIsString() ? tokens.string("the file type") : "";
    if (type.startsWith("Praat chronological TextGrid")) {
      return new TextGridReader(tokens).chronological();
    }
    if (!type.startsWith("ooTextFile")) {
      throw new FileProblem(
          file,
          text.isBlank()
              ? "the file is empty"
              : "this is not a TextGrid: it does not start with File type = \"ooTextFile\"");
    }
    String objectClass = tokens.string("the object class");
    if (!objectClass.equals("TextGrid")) {
      throw new FileProblem(file, "this is a Praat " + objectClass + ", not a TextGrid");
    }
    return new TextGridReader(tokens).tierByTier();
  }

  private TextGrid tierByTier() throws FileProblem {
    Span span = span("the TextGrid");
    int count = tokens.exists() ? tokens.count("the number of tiers") : 0;
    List<Tier> tiers = new ArrayList<>();
    for (int t = 0; t < count; t++) {
      Tier header = header();
      List<Interval> items = new ArrayList<>();
      for (int left = tokens.count("the size of tier \"" + header.name() + "\"");
          left > 0;
          left--) {
        items.add(item(header));
      }
      tiers.add(filled(header, items));
    }
    return new TextGrid(span, tiers);
  }

  private TextGrid chronological() throws FileProblem {
    Span span = span("the TextGrid");
    List<Tier> tiers = new ArrayList<>();
    List<List<Interval>> items = new ArrayList<>();
    for (int left = tokens.count("the number of tiers"); left > 0; left--) {
      tiers.add(header());
      items.add(new ArrayList<>());
    }
    while (tokens.hasNext()) {
      int number = tokens.count("a tier's number");
      if (number < 1 || number > tiers.size()) {
        throw tokens.problem("there is no tier " + number);
      }
      items.get(number - 1).add(item(tiers.get(number - 1)));
    }
    return new TextGrid(
        span,
        IntStream.range(0, tiers.size())
            .mapToObj(t -> filled(tiers.get(t), items.get(t)))
            .toList());
  }

  private Tier header() throws FileProblem {
    String tierClass = tokens.string("a tier's class");
    Tier.Kind kind =
        switch (tierClass) {
          case "IntervalTier" -> Tier.Kind.INTERVALS;
          case "TextTier", "PointTier" -> Tier.Kind.POINTS;
          default ->
              throw tokens.problem(
                  "a tier is an IntervalTier or a TextTier, not \"" + tierClass + "\"");
        };
    String name = tokens.string("a tier's name");
    return Tier.empty(name, kind, span("tier \"" + name + "\""));
  }

  private Interval item(Tier tier) throws FileProblem {
    if (tier.kind() == Tier.Kind.POINTS) {
      double time = tokens.number("the time of a point");
      return new Interval(time, time, tokens.string("a label"));
    }
    return new Interval(span("an interval"), tokens.string("a label"));
  }

  private Span span(String what) throws FileProblem {
    double start = tokens.number("the start of " + what);
    double end = tokens.number("the end of " + what);
    if (end < start) {
      throw tokens.problem(
          what
              + " ends at "
              + Decimals.exact(end)
              + " s, before its start at "
              + Decimals.exact(start)
              + " s");
    }
    return new Span(start, end);
  }

  private static Tier filled(Tier header, List<Interval> items) {
    items.sort(Comparator.comparingDouble(item -> item.span().start()));
    return items.isEmpty() ? header : new Tier(header.name(), header.kind(), header.span(), items);
  }
}
