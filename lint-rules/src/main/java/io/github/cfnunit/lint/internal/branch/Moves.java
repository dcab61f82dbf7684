package io.github.cfnunit.lint.internal.branch;

import static java.util.stream.Collectors.toSet;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.eval.context.Mode;
import io.github.cfnunit.internal.input.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Pairs deleted templates with new ones by the resources that they declare. Unlike git, it needs
 * nothing to be staged, and sees through a change from JSON to YAML.
 */
final class Moves {
  private static final int LEAST_SCORE = 50;

  private Moves() {}

  static List<TemplatePair> find(Side base, List<Path> deleted, Side head, List<Path> added) {
    record Candidate(TemplatePair pair, int score) {}
    Map<Path, Set<String>> resources = new HashMap<>();
    List<Candidate> candidates = new ArrayList<>();
    for (Path old : added.isEmpty() ? List.<Path>of() : deleted) {
      Set<String> these = resourcesOf(base, old);
      for (Path now : added) {
        Set<String> those = resources.computeIfAbsent(now, file -> resourcesOf(head, file));
        long shared = these.stream().filter(those::contains).count();
        int score = (int) (100 * shared / Math.max(1, Math.max(these.size(), those.size())));
        int names = sharedEnd(old, now);
        score += names > 0 && shared > 0 && shared == these.size() ? LEAST_SCORE : 0;
        score += base.read(old).source().text().equals(head.read(now).source().text()) ? 100 : 0;
        if (score >= LEAST_SCORE) {
          candidates.add(new Candidate(new TemplatePair(old, now), score + names));
        }
      }
    }
    candidates.sort(Comparator.comparingInt(Candidate::score).reversed());
    Set<Path> taken = new HashSet<>();
    List<TemplatePair> moves = new ArrayList<>();
    for (Candidate candidate : candidates) {
      TemplatePair pair = candidate.pair();
      if (!taken.contains(pair.old()) && taken.add(pair.now())) {
        taken.add(pair.old());
        moves.add(pair);
      }
    }
    return moves;
  }

  /** Returns how many names the two paths end in alike, which settles a tie between copies. */
  private static int sharedEnd(Path one, Path other) {
    int names = 0;
    while (names < one.getNameCount()
        && other.endsWith(one.subpath(one.getNameCount() - names - 1, one.getNameCount()))) {
      names++;
    }
    return names;
  }

  /** Returns the logical ID and type of each resource, whatever its condition. */
  private static Set<String> resourcesOf(Side side, Path template) {
    return Evaluation.of(side.read(template), Settings.NONE, Mode.EXPAND)
        .template()
        .entriesOf("Resources")
        .stream()
        .map(resource -> resource.key() + " " + resource.value().text("Type"))
        .collect(toSet());
  }
}
