package io.github.cfnunit.junit.internal;

import static java.util.stream.Collectors.joining;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.write.AtomicFile;
import io.github.cfnunit.lint.internal.config.TemplateFiles;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.opentest4j.AssertionFailedError;

/** Gathers the coverage of a run from any number of threads, and reports it at the end. */
public final class CoverageReport {
  private static final int MOST_MISSES = 20;

  private final Map<String, TemplateCoverage> templates = new TreeMap<>();
  private final Path file;
  private final BigDecimal minimum;

  public CoverageReport(Path file, BigDecimal minimum) {
    this.file = file;
    this.minimum = minimum;
  }

  public synchronized void add(String sourcePath, Evaluation stack) {
    templates
        .computeIfAbsent(sourcePath, path -> new TemplateCoverage(stack.document()))
        .add(stack);
  }

  /**
   * Writes the LCOV file and prints the summary, and then fails if a template is below the minimum.
   */
  public synchronized void finish(PrintStream out) {
    StringBuilder lcov = new StringBuilder();
    StringBuilder summary = new StringBuilder("Template coverage (" + file + ")\n");
    List<String> low = new ArrayList<>();
    templates.forEach(
        (path, coverage) -> {
          String name = TemplateFiles.relative(Path.of(""), Path.of(path)).toString();
          lcov.append(lcov(path, coverage));
          summary.append(summary(name, coverage));
          if (percent(coverage).compareTo(minimum) < 0) {
            low.add(name + " (" + percent(coverage) + "%)");
          }
        });
    AtomicFile.write(file, lcov.toString());
    out.print(summary);
    if (!low.isEmpty()) {
      throw new AssertionFailedError(
          "Template coverage is below the minimum of "
              + minimum.toPlainString()
              + "% in "
              + String.join(", ", low));
    }
  }

  /** Rounded down, so that 100% means all. */
  private static BigDecimal percent(TemplateCoverage coverage) {
    Collection<Integer> hits = coverage.hits().values();
    return BigDecimal.valueOf(hits.isEmpty() ? 1000 : 1000 * reached(hits) / hits.size(), 1);
  }

  private static long reached(Collection<Integer> hits) {
    return hits.stream().filter(count -> count > 0).count();
  }

  private static String summary(String name, TemplateCoverage coverage) {
    Map<TemplateCoverage.Sort, List<Integer>> bySort = new EnumMap<>(TemplateCoverage.Sort.class);
    List<String> misses = new ArrayList<>();
    coverage
        .hits()
        .forEach(
            (goal, count) -> {
              bySort.computeIfAbsent(goal.sort(), sort -> new ArrayList<>()).add(count);
              if (count == 0) {
                misses.add(
                    "    line "
                        + coverage.lineOf(goal)
                        + ": "
                        + Words.printable(goal.missed())
                        + "\n");
              }
            });
    return "  "
        + name
        + ": "
        + percent(coverage)
        + "% ("
        + bySort.entrySet().stream()
            .map(
                sort ->
                    reached(sort.getValue())
                        + "/"
                        + sort.getValue().size()
                        + " "
                        + sort.getKey().plural)
            .collect(joining(", "))
        + ")\n"
        + misses.stream().limit(MOST_MISSES).collect(joining())
        + (misses.size() > MOST_MISSES
            ? "    and " + (misses.size() - MOST_MISSES) + " more\n"
            : "");
  }

  /**
   * A line counts if any goal on it was reached. Where a place has several goals, each is a branch.
   */
  private static String lcov(String path, TemplateCoverage coverage) {
    Map<Integer, Integer> lines = new TreeMap<>();
    Map<Integer, List<TemplateCoverage.Goal>> places = new TreeMap<>();
    coverage
        .hits()
        .forEach(
            (goal, count) -> {
              lines.merge(coverage.lineOf(goal), count, Math::max);
              lines.merge(coverage.decisionLineOf(goal), count, Math::max);
              places.computeIfAbsent(goal.place(), place -> new ArrayList<>()).add(goal);
            });
    StringBuilder text = new StringBuilder("TN:\nSF:" + path + "\n");
    List<Integer> branches = new ArrayList<>();
    Map<Integer, Integer> blocks = new HashMap<>();
    for (List<TemplateCoverage.Goal> goals :
        places.values().stream().filter(each -> each.size() > 1).toList()) {
      int line = coverage.decisionLineOf(goals.get(0));
      int block = blocks.merge(line, 1, Integer::sum) - 1;
      for (int i = 0; i < goals.size(); i++) {
        int count = coverage.hits().getOrDefault(goals.get(i), 0);
        branches.add(count);
        text.append("BRDA:" + line + "," + block + "," + i + "," + count + "\n");
      }
    }
    text.append("BRF:" + branches.size() + "\nBRH:" + reached(branches) + "\n");
    lines.forEach((line, count) -> text.append("DA:" + line + "," + count + "\n"));
    return text.append(
            "LF:" + lines.size() + "\nLH:" + reached(lines.values()) + "\nend_of_record\n")
        .toString();
  }
}
