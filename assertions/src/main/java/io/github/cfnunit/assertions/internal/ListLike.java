package io.github.cfnunit.assertions.internal;

import static java.util.stream.Collectors.joining;

import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.view.NodeValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A list whose items are paired off with the expected ones. */
public record ListLike(List<Expected> items, Fit fit) implements Expected {
  /** Whether order counts, and whether there may be other items. */
  public enum Fit {
    IN_ORDER(""),
    ANY_ORDER("in any order "),
    CONTAINING("a list containing "),
    CONTAINING_IN_ORDER("a list containing in order ");

    private final String lead;

    Fit(String lead) {
      this.lead = lead;
    }
  }

  @Override
  public void compare(NodeValue actual, Outcome outcome) {
    if (!(actual.node() instanceof Sequence list)) {
      outcome.differ(actual, this, null);
    } else if ((fit == Fit.IN_ORDER || fit == Fit.ANY_ORDER) && list.size() != items.size()) {
      outcome.differ(
          actual, this, "it has " + Words.count(list.size(), "item") + ", not " + items.size());
    } else if (fit == Fit.IN_ORDER) {
      for (int i = 0; i < items.size(); i++) {
        items.get(i).compare(actual.child(i), outcome);
      }
    } else if (fit == Fit.CONTAINING_IN_ORDER) {
      subsequence(actual, list.size(), outcome);
    } else {
      pairOff(actual, list.size(), outcome);
    }
  }

  private void subsequence(NodeValue actual, int size, Outcome outcome) {
    int found = 0;
    for (int i = 0; i < size && found < items.size(); i++) {
      found += outcome.trial(items.get(found), actual.child(i)).matches() ? 1 : 0;
    }
    if (found < items.size()) {
      outcome.differ(
          actual,
          this,
          "no item "
              + (found == 0 ? "" : "after the one for " + items.get(found - 1) + " ")
              + "matches "
              + items.get(found));
    }
  }

  /** Finds a maximum matching, so that a loose expectation cannot take a strict one's item. */
  private void pairOff(NodeValue actual, int size, Outcome outcome) {
    List<List<Outcome>> trials =
        items.stream()
            .map(
                item ->
                    IntStream.range(0, size)
                        .mapToObj(i -> outcome.trial(item, actual.child(i)))
                        .toList())
            .toList();
    int[] takenBy = new int[size];
    Arrays.fill(takenBy, -1);
    List<Integer> unpaired = new ArrayList<>();
    for (int item = 0; item < items.size(); item++) {
      if (!place(item, trials, takenBy, new BitSet())) {
        unpaired.add(item);
      }
    }
    for (int item : unpaired) {
      Optional<Integer> nearest =
          IntStream.range(0, size)
              .filter(i -> takenBy[i] < 0)
              .boxed()
              .min(Comparator.comparingInt(i -> trials.get(item).get(i).cost()));
      if (nearest.isPresent()
          && trials.get(item).get(nearest.get()).cost() < items.get(item).weight()) {
        takenBy[nearest.get()] = item;
        outcome.include(trials.get(item).get(nearest.get()));
      } else {
        outcome.differ(actual, new ListLike(List.of(items.get(item)), Fit.CONTAINING), null);
      }
    }
  }

  private static boolean place(int item, List<List<Outcome>> trials, int[] takenBy, BitSet tried) {
    for (int i = 0; i < takenBy.length; i++) {
      if (!tried.get(i) && trials.get(item).get(i).matches()) {
        tried.set(i);
        if (takenBy[i] < 0 || place(takenBy[i], trials, takenBy, tried)) {
          takenBy[i] = item;
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public int weight() {
    return Math.max(1, items.stream().mapToInt(Expected::weight).sum());
  }

  @Override
  public String toString() {
    return items.stream().map(Expected::toString).collect(joining(",", fit.lead + "[", "]"));
  }
}
