package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.eval.check.Result;
import io.github.cfnunit.internal.eval.check.Sections;
import io.github.cfnunit.internal.eval.context.Declarations;
import io.github.cfnunit.internal.eval.context.Mode;
import io.github.cfnunit.internal.eval.context.Site;
import io.github.cfnunit.internal.eval.context.Transforms;
import io.github.cfnunit.internal.eval.loop.LoopLayout;
import io.github.cfnunit.internal.eval.section.Expansion;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Problems;
import io.github.cfnunit.internal.input.Bindings;
import io.github.cfnunit.internal.input.Settings;
import io.github.cfnunit.internal.stage.Stage;
import io.github.cfnunit.internal.tree.Glob;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a template through the stages, in the order in which the service does. */
final class Pipeline implements Stage.Context {
  private final Settings settings;
  private final Mode mode;
  private final Problems problems;
  private final List<Stage> transforms;
  private Evaluator evaluator;

  Pipeline(Mapping root, Settings settings, Mode mode, Problems problems) {
    this.settings = settings;
    this.mode = mode;
    this.problems = problems;
    Declarations declared =
        new Declarations(
            root,
            Transforms.of(root, problems),
            new Bindings(root, settings, mode != Mode.CHECK, problems));
    transforms = afterLoops(declared.transforms());
    // A transform sees the resources that are switched off too, and no stand-in.
    evaluator =
        new Evaluator(
            declared,
            transforms.isEmpty() || mode == Mode.CHECK ? mode : Mode.EXPAND,
            settings,
            problems);
  }

  /** Returns the transforms that take the template once its loops are unrolled. */
  private List<Stage> afterLoops(Transforms asked) {
    return asked.serverless() && settings.translatesSam()
        ? List.of((template, context) -> template)
        : List.of();
  }

  Mapping run(Mapping written) {
    Sections.check(evaluator, written);
    LoopLayout.check(evaluator, written);
    Mapping tree = Expansion.of(evaluator, written);
    if (!transforms.isEmpty()) {
      if (mode == Mode.RESOLVE) {
        problems.dropGuarded();
      }
      for (Stage transform : transforms) {
        tree = transform.apply(tree, this);
      }
      evaluator = evaluator.continuedOn(tree, mode);
      tree = Expansion.of(evaluator, tree);
    }
    Result.check(evaluator, written, tree);
    return tree;
  }

  /** Returns the evaluator that made the latest tree. */
  Evaluator evaluator() {
    return evaluator;
  }

  @Override
  public void report(Problem problem) {
    evaluator.faults().report(problem);
  }

  @Override
  public @Nullable String decide(Node value, NodePath path) {
    if (value instanceof Scalar scalar) {
      return scalar.text();
    }
    evaluator.trace().addStructural(value, value.origin(), Site.of(Site.Zone.RESOURCE, path));
    if (mode != Mode.CHECK) {
      evaluator.demandValues(
          value, path.toString(), value.origin(), Problem.Effect.STOPS_EXPANSION);
    }
    return null;
  }

  @Override
  public void mayAdd(Glob names) {
    evaluator.declared().resources().allow(names, null);
  }
}
