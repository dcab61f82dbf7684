package io.github.cfnunit.lint.internal.branch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.lint.internal.branch.Deployment.Standing;
import io.github.cfnunit.lint.internal.diff.Outcome;
import io.github.cfnunit.lint.internal.diff.Outcome.State;
import io.github.cfnunit.lint.internal.diff.Resolution;
import io.github.cfnunit.lint.internal.diff.Sentence;
import io.github.cfnunit.lint.internal.diff.StackDiff;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves both sides of one deployment, and compares them if it can. */
final class Trial {
  final Deployment deployment;
  private final List<Sentence> notes = new ArrayList<>();
  private final List<String> baseFaults = new ArrayList<>();
  private @Nullable Resolution old;
  private @Nullable Resolution now;

  Trial(Deployment deployment, Side base, Side head) {
    this.deployment = deployment;
    Standing standing = deployment.standing();
    Map<String, Node> values = head.valuesIn(deployment.newFile());
    if (standing != Standing.REMOVED && standing != Standing.UNLISTED) {
      now = head.resolve(deployment.template().latest(), deployment.common(), values);
    }
    if (standing != Standing.ADDED && standing != Standing.UNLISTED) {
      resolveOld(base, values);
    }
  }

  private void resolveOld(Side base, Map<String, Node> newValues) {
    Path template = requireNonNull(deployment.template().old());
    Map<String, Node> values = new LinkedHashMap<>();
    if (deployment.standing() == Standing.NEWLY_CONFIGURED) {
      values.putAll(newValues);
      values.keySet().retainAll(base.read(template).parameterNames());
      notes.add(Sentence.of("the parameter file is new, so the base was given its values"));
    }
    try {
      values.putAll(base.valuesIn(deployment.oldFile()));
    } catch (IllegalArgumentException faultyFile) {
      baseFaults.add(String.valueOf(faultyFile.getMessage()));
      return;
    }
    old = base.resolve(template, deployment.common(), values);
    baseFaults.addAll(lines(old.ownFaults()));
  }

  /** Returns the sides that there are. */
  Stream<Resolution> sides() {
    return Stream.of(old, now).filter(Objects::nonNull);
  }

  Outcome outcome() {
    if (deployment.standing() == Standing.UNLISTED) {
      return uncompared(
          State.SKIPPED, Sentence.of("the config no longer names this deployment"), List.of());
    }
    List<String> missing =
        sides().flatMap(side -> side.missingValues().stream()).distinct().toList();
    if (isUntouched() && sides().anyMatch(side -> !side.faults().isEmpty())) {
      return uncompared(
          State.COMPARED,
          baseFaults.isEmpty()
              ? needs("a change to it would need", missing)
              : Sentence.of("it is at fault, as it was in the base"),
          baseFaults);
    }
    if (now != null && !now.ownFaults().isEmpty()) {
      return uncompared(State.NOT_COMPARED, Sentence.of("it is at fault"), lines(now.ownFaults()));
    }
    if (!baseFaults.isEmpty()) {
      return uncompared(
          State.SKIPPED,
          Sentence.of("the base was itself faulty, which fails nothing"),
          baseFaults);
    }
    if (!missing.isEmpty()) {
      // A new stack has nothing to lose.
      return uncompared(
          old == null ? State.SKIPPED : State.NOT_COMPARED, needs("it needs", missing), List.of());
    }
    return new Outcome(
        deployment.name(),
        old == null ? State.ADDED : now == null ? State.REMOVED : State.COMPARED,
        StackDiff.of(old == null ? null : old.stack(), now == null ? null : now.stack()),
        notes,
        List.of());
  }

  /** Returns whether both sides were made from the same text and values. */
  private boolean isUntouched() {
    return old != null && now != null && ingredients(old.stack()).equals(ingredients(now.stack()));
  }

  private static List<Object> ingredients(Evaluation stack) {
    return List.of(
        stack.document().source().text().lines().toList(),
        Side.comparable(stack.settings().values()));
  }

  private static Sentence needs(String lead, List<String> parameters) {
    return Sentence.of(
        lead + " a value for %s; supply %s, or name a parameter file in the config",
        Words.list(parameters),
        parameters.stream().map(name -> "--parameter " + name + "=VALUE").collect(joining(" ")));
  }

  private Outcome uncompared(State state, Sentence why, List<String> faults) {
    return new Outcome(deployment.name(), state, StackDiff.NONE, List.of(why), faults);
  }

  private static List<String> lines(List<Problem> faults) {
    return faults.stream().map(fault -> fault.origin() + ": " + fault.messageWithHelp()).toList();
  }
}
