package io.github.cfnunit.internal.tree;

import static java.util.stream.Collectors.joining;

import io.github.cfnunit.model.Location;
import io.github.cfnunit.model.LoopPass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A span of source text, and the innermost loop pass that copied it. */
public record Origin(Source source, int start, int end, @Nullable Pass pass) implements Location {
  /** Each variable of an Fn::Sub is searched for, which in a huge one would take quadratic time. */
  private static final int LONGEST_SEARCHED = 32_000;

  /** For a node that is in no file. */
  public static final Origin NOWHERE = new Source("", "").span(0, 0);

  @Override
  public String file() {
    return source.name();
  }

  @Override
  public int line() {
    return source.lineAt(start);
  }

  @Override
  public int column() {
    return source.text().codePointCount(source.lineStart(line()), start) + 1;
  }

  /** Leaves out passes whose item is not known. */
  @Override
  public List<LoopPass> loops() {
    List<LoopPass> passes = new ArrayList<>();
    for (Pass each = pass; each != null; each = each.outer()) {
      if (each.isKnown()) {
        passes.add(0, each);
      }
    }
    return Collections.unmodifiableList(passes);
  }

  public Place place() {
    return new Place(file(), start);
  }

  /** Returns whether the other span starts within this one. */
  public boolean contains(Origin other) {
    return file().equals(other.file()) && start <= other.start && other.start < end;
  }

  /** Returns this span as copied by the pass. */
  public Origin in(@Nullable Pass copying) {
    return copying == null ? this : new Origin(source, start, end, copying);
  }

  /** Returns the first place within this span that reads as given, or else the whole span. */
  public Origin narrow(String text) {
    int at = end - start > LONGEST_SEARCHED ? -1 : written().indexOf(text);
    return at < 0 ? this : new Origin(source, start + at, start + at + text.length(), pass);
  }

  public String written() {
    return source.text().substring(start, end);
  }

  /** Returns, for instance, "Tier = Web, Zone = A"; empty outside loops. */
  public String bindings() {
    return loops().stream().map(p -> p.identifier() + " = " + p.value()).collect(joining(", "));
  }

  public String fileAndLine() {
    return file() + ":" + line();
  }

  @Override
  public String toString() {
    return fileAndLine() + ":" + column();
  }
}
