package io.github.cfnunit.internal.nest;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Refusal;
import io.github.cfnunit.internal.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A resolved stack, with the way to the stacks that it nests. It is safe to share between threads.
 */
public final class StackTree {
  private final Evaluation evaluation;
  private final Nesting nesting;
  private final List<Problem> handoverFaults;
  private final boolean guessed;
  private final Map<String, Optional<StackTree>> children = new ConcurrentHashMap<>();

  private StackTree(
      Evaluation evaluation, Nesting nesting, List<Problem> handoverFaults, boolean guessed) {
    this.evaluation = evaluation;
    this.nesting = nesting;
    this.handoverFaults = handoverFaults;
    this.guessed = guessed;
  }

  public static StackTree of(Evaluation root) {
    return new StackTree(root, new Nesting(root.document()), List.of(), false);
  }

  public Evaluation evaluation() {
    return evaluation;
  }

  /** Returns why the stack could not be deployed, with what its parent passes wrongly. */
  public List<Problem> faults() {
    // A parameter that is not passed is reported there, and not again by what needs it.
    return handoverFaults.isEmpty() ? evaluation.faults() : handoverFaults;
  }

  /** Returns whether only the end of a URL speaks for this file, or for one above it. */
  public boolean isGuessed() {
    return guessed;
  }

  /**
   * Returns the stack that a resource nests, with the parent's values, or nothing if its template
   * is not found.
   *
   * @throws Refusal if a stack nests itself, or there are too many
   */
  public @Nullable StackTree child(StackResource stack) {
    return children
        .computeIfAbsent(stack.id(), id -> Optional.ofNullable(evaluate(stack)))
        .orElse(null);
  }

  private @Nullable StackTree evaluate(StackResource stack) {
    Node url = stack.url();
    Child child = url == null ? null : Child.find(evaluation.document(), stack, url, problem -> {});
    if (url == null || child == null) {
      return null;
    }
    Problem cycle = nesting.cycle(stack, child.template(), url.origin());
    if (cycle != null) {
      throw new Refusal(cycle);
    }
    Nesting inner = nesting.enter(child.template(), url.origin());
    nesting.count(url.origin());
    Handover handover = new Handover(stack, child.template());
    Node parameters = stack.parameters();
    Evaluation result =
        Evaluation.of(
            child.template(),
            handover.settings(evaluation, name -> Handover.argument(parameters, name)),
            evaluation.mode());
    nesting.spend(result, url.origin());
    return new StackTree(
        result,
        inner,
        handover.names(parameters).stream()
            .map(name -> handover.objection(parameters, name, Handover.argument(parameters, name)))
            .filter(Objects::nonNull)
            .toList(),
        guessed || child.guessed());
  }
}
