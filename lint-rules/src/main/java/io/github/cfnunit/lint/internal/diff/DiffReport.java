package io.github.cfnunit.lint.internal.diff;

import static java.util.stream.Collectors.joining;

import io.github.cfnunit.internal.Shared;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.write.JsonWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a change does to a stack, for people: as text or Markdown. */
@Shared
public final class DiffReport {
  private static final int MOST_MARKDOWN = 60_000;

  private DiffReport() {}

  public static String text(StackDiff diff) {
    StringBuilder text = new StringBuilder();
    for (ResourceChange change : diff.resources()) {
      text.append(text(change));
    }
    for (StackDiff.ExportChange export : diff.exports()) {
      text.append(Words.printable("export " + export.name() + ": " + export.action())).append('\n');
    }
    return text.append(text.isEmpty() ? "" : "\n").append(summary(diff)).append('\n').toString();
  }

  public static String text(ResourceChange change) {
    List<String> lines = new ArrayList<>();
    lines.add(
        change.action().words()
            + ": "
            + change.logicalId()
            + " ("
            + change.type()
            + ") at "
            + place(change));
    notes(change, UnaryOperator.identity()).forEach(note -> lines.add("    " + note));
    return lines.stream().map(line -> Words.printable(line) + "\n").collect(joining());
  }

  private static String place(ResourceChange change) {
    Origin origin = change.origin();
    return origin.fileAndLine()
        + origin.loops().stream().map(pass -> ", in " + pass).collect(joining());
  }

  /** Returns a line for each thing to say, with text from the template passed through code. */
  private static List<String> notes(ResourceChange change, UnaryOperator<String> code) {
    List<String> notes = new ArrayList<>();
    if (change.data() != ResourceChange.Data.UNTOUCHED) {
      notes.add(change.data().words());
    }
    if (change.renamedTo() != null) {
      notes.add(
          "probably renamed to "
              + code.apply(change.renamedTo())
              + "; a new logical ID is a new resource");
    }
    for (ValueChange value : change.changes()) {
      String effect =
          switch (value.replacement()) {
            case YES -> " (replaces the resource)";
            case MAYBE -> " (may replace the resource)";
            case NO -> "";
          };
      String what =
          value.cause() != null
              ? "changes with " + code.apply(value.cause())
              : code.apply(show(value.before())) + " -> " + code.apply(show(value.after()));
      notes.add(code.apply(value.name()) + ": " + what + effect);
    }
    return notes;
  }

  public static String show(@Nullable Node value) {
    return value == null ? "absent" : Words.shorten(JsonWriter.compact(value));
  }

  private static String summary(StackDiff diff) {
    List<String> counts = new ArrayList<>();
    for (ResourceChange.Action action : ResourceChange.Action.values()) {
      long count = diff.resources().stream().filter(change -> change.action() == action).count();
      if (count > 0) {
        counts.add(count + " " + action.words());
      }
    }
    String text =
        counts.isEmpty() ? "No resource changes." : "Resources: " + String.join(", ", counts) + ".";
    long atRisk =
        diff.resources().stream()
            .filter(change -> change.data() == ResourceChange.Data.MAY_BE_LOST)
            .count();
    return text
        + (diff.losses().isEmpty()
            ? ""
            : " " + Words.count(diff.losses().size(), "stateful resource") + " would be lost.")
        + (atRisk == 0 ? "" : " " + Words.count(atRisk, "stateful resource") + " may be lost.");
  }

  /** Stops short of the size that a pull-request comment may have. */
  public static String markdown(StackDiff diff) {
    List<String> rows = new ArrayList<>();
    for (ResourceChange change : diff.resources()) {
      String action =
          change.data() == ResourceChange.Data.LOST
              ? "**" + change.action().words() + "**"
              : change.action().words();
      rows.add(
          "| "
              + String.join(
                  " | ",
                  action,
                  code(change.logicalId()),
                  code(change.type()),
                  code(place(change)),
                  String.join("<br>", notes(change, DiffReport::code)))
              + " |\n");
    }
    diff.exports()
        .forEach(
            export ->
                rows.add(
                    "| export "
                        + export.action()
                        + " | "
                        + code(export.name())
                        + " | | "
                        + code(export.origin().fileAndLine())
                        + " | |\n"));
    StringBuilder text = new StringBuilder("**" + summary(diff) + "**\n");
    text.append(
        rows.isEmpty()
            ? ""
            : "\n| Change | Name | Type | Where | Details |\n|---|---|---|---|---|\n");
    int shown = 0;
    while (shown < rows.size() && text.length() + rows.get(shown).length() < MOST_MARKDOWN) {
      text.append(rows.get(shown++));
    }
    return text.append(
            shown == rows.size()
                ? ""
                : "\nAnd " + (rows.size() - shown) + " more, which the text format shows.\n")
        .toString();
  }

  /** In a code span nothing is markup, a link or a mention. Only a bar could still end the cell. */
  private static String code(String text) {
    String content = Words.printable(text).replace("\\|", "\\ |").replace("|", "\\|");
    String fence = "`";
    while (content.contains(fence)) {
      fence += "`";
    }
    return fence.length() == 1 && !content.isEmpty()
        ? fence + content + fence
        : fence + " " + content + " " + fence;
  }
}
