package io.github.cfnunit.assertions;

import static io.github.cfnunit.internal.fault.Words.quote;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.assertions.internal.Expectations;
import io.github.cfnunit.assertions.internal.Failure;
import io.github.cfnunit.assertions.internal.Origins;
import io.github.cfnunit.assertions.internal.Snapshot;
import io.github.cfnunit.assertions.internal.Updates;
import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.eval.context.Trace;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.internal.view.OutputView;
import io.github.cfnunit.lint.Linter;
import io.github.cfnunit.lint.internal.run.LintSetup;
import io.github.cfnunit.lint.internal.shared.Lint;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on what a template would deploy. Expected values may be anything that {@link Match}
 * describes. The class is open only so that AssertJ can proxy it.
 */
public class StackAssert extends AbstractCfnAssert<StackAssert, ExpandedStack> {
  private final Evaluation stack;

  /** For AssertJ's soft proxies. Call {@link CfnAssertions#assertThat(ExpandedStack)} instead. */
  public StackAssert(ExpandedStack actual) {
    super(actual, StackAssert.class);
    this.stack = Core.evaluationOf(actual);
  }

  /** Passes if a resource with the logical ID would be created. */
  public StackAssert hasResource(String logicalId) {
    return verify(() -> missing("Resources", logicalId));
  }

  /** Passes if no resource with the logical ID would be created. */
  public StackAssert doesNotHaveResource(String logicalId) {
    return verify(() -> present("Resources", logicalId));
  }

  /** Passes if the stack would have the output. */
  public StackAssert hasOutput(String logicalId) {
    return verify(() -> missing("Outputs", logicalId));
  }

  /** Passes if the stack would have the output, with a matching {@code Value}. */
  public StackAssert hasOutput(String logicalId, Object value) {
    return named(true, "Outputs", logicalId, section("Outputs", logicalId).child("Value"), value);
  }

  /** Passes if the stack would not have the output. */
  public StackAssert doesNotHaveOutput(String logicalId) {
    return verify(() -> present("Outputs", logicalId));
  }

  /** Passes unless the stack would have the output with a matching {@code Value}. */
  public StackAssert doesNotHaveOutput(String logicalId, Object value) {
    return named(false, "Outputs", logicalId, section("Outputs", logicalId).child("Value"), value);
  }

  /** Passes if an output is exported under the name. */
  public StackAssert hasExport(String name) {
    return export(true, name, Match.anyValue());
  }

  /** Passes if an output with a matching {@code Value} is exported under the name. */
  public StackAssert hasExport(String name, Object value) {
    return export(true, name, value);
  }

  /** Passes if no output is exported under the name. */
  public StackAssert doesNotHaveExport(String name) {
    return export(false, name, Match.anyValue());
  }

  /** Passes unless an output with a matching {@code Value} is exported under the name. */
  public StackAssert doesNotHaveExport(String name, Object value) {
    return export(false, name, value);
  }

  /** Passes if the template declares the parameter. */
  public StackAssert hasParameter(String name) {
    return verify(() -> missing("Parameters", name));
  }

  /** Passes if the parameter's value, supplied or default, matches. */
  public StackAssert hasParameter(String name, Object value) {
    return named(true, "Parameters", name, parameterValue(name), value);
  }

  /** Passes if the template does not declare the parameter. */
  public StackAssert doesNotHaveParameter(String name) {
    return verify(() -> present("Parameters", name));
  }

  /** Passes unless the parameter's value matches. */
  public StackAssert doesNotHaveParameter(String name, Object value) {
    return named(false, "Parameters", name, parameterValue(name), value);
  }

  /** Passes if the template has the mapping. */
  public StackAssert hasMapping(String name) {
    return verify(() -> missing("Mappings", name));
  }

  /** Passes if the template does not have the mapping. */
  public StackAssert doesNotHaveMapping(String name) {
    return verify(() -> present("Mappings", name));
  }

  /** Passes if the template has the condition, whether true or false. */
  public StackAssert hasCondition(String name) {
    return verify(() -> missing("Conditions", name));
  }

  /** Passes if the condition has the value. */
  public StackAssert hasCondition(String name, boolean value) {
    return named(true, "Conditions", name, conditionValue(name), value);
  }

  /** Passes if the template does not have the condition. */
  public StackAssert doesNotHaveCondition(String name) {
    return verify(() -> present("Conditions", name));
  }

  /** Passes unless the condition has the value. */
  public StackAssert doesNotHaveCondition(String name, boolean value) {
    return named(false, "Conditions", name, conditionValue(name), value);
  }

  /** Goes on with one resource, which must exist. */
  public final ResourceAssert resource(String logicalId) {
    return continueWith(ResourceAssert.of(actual, logicalId), missing("Resources", logicalId));
  }

  /** Goes on with all resources. */
  public final ResourcesAssert resources() {
    return continueWith(
        new ResourcesAssert(actual, List.copyOf(actual.resources().values()), ""), null);
  }

  /** Goes on with the resources of a type, of which there may be none. */
  public final ResourcesAssert resourcesOfType(String type) {
    return resources().ofType(type);
  }

  /**
   * Goes on with a loop, named with or without {@code Fn::ForEach::}, which must have been reached.
   */
  public final LoopAssert loop(String name) {
    String bare = name.startsWith(Entry.LOOP) ? name.substring(Entry.LOOP.length()) : name;
    List<String> names =
        stack.trace().loops().stream().map(Trace.LoopRun::name).distinct().toList();
    return continueWith(
        new LoopAssert(actual, bare),
        names.contains(bare)
            ? null
            : Failure.of(
                "Expecting " + actual + " to have loop " + quote(bare) + ".",
                names.isEmpty() ? "It has no loops." : "Its loops: " + Words.list(names) + "."));
  }

  /** Goes on with the definition of an output, which must exist. */
  public final ValueAssert output(String logicalId) {
    return definition("Outputs", logicalId);
  }

  /** Goes on with the declaration of a parameter, which must exist. */
  public final ValueAssert parameter(String name) {
    return definition("Parameters", name);
  }

  /** Goes on with a mapping, which must exist. */
  public final ValueAssert mapping(String name) {
    return definition("Mappings", name);
  }

  /**
   * Goes on with the value at a path from the root, or with the whole template for an empty path.
   */
  public final ValueAssert at(String path) {
    return continueWith(new ValueAssert(actual, (NodeValue) actual.at(path)), null);
  }

  /**
   * Passes if lint, with the project's config and this stack's inputs, finds nothing that fails.
   */
  public StackAssert passesLint() {
    return passesLint(Linter.configured());
  }

  /** Passes if the linter, with this stack's inputs, finds nothing that fails. */
  public StackAssert passesLint(Linter linter) {
    LintSetup setup = Lint.setupOf(linter);
    return verify(
        () ->
            TemplateAssert.unlessPassing(
                actual.toString(),
                // The stack is one deployment, so the parameter files of others are not mixed in.
                new LintSetup(
                        setup.config().withoutScenarios(),
                        setup.given().withValues(stack.settings().values()),
                        setup.policies())
                    .lint(stack.document())));
  }

  /**
   * Compares with {@code src/test/resources/__snapshots__/NAME.yaml}; see {@link
   * #matchesSnapshot(Path)}.
   */
  public StackAssert matchesSnapshot(String name) {
    return matchesSnapshot(Path.of("src", "test", "resources", "__snapshots__", name + ".yaml"));
  }

  /**
   * Passes if the file holds this stack. A missing file fails. With the system property {@code
   * cfnunit.snapshots.update=true} the file is written instead.
   */
  public StackAssert matchesSnapshot(Path file) {
    return verify(() -> Snapshot.check(stack, actual.toString(), file));
  }

  /**
   * Passes if an update from the other stack to this one would change no resource and no output.
   */
  public StackAssert isEquivalentTo(ExpandedStack other) {
    return verify(() -> Updates.unlessEquivalent(other, actual));
  }

  /**
   * Passes unless an update from the other stack to this one would delete or replace a stateful
   * resource without retaining it or taking a snapshot.
   */
  public StackAssert losesNoDataComparedTo(ExpandedStack deployed) {
    return verify(() -> Updates.unlessSafe(deployed, actual));
  }

  private NodeValue section(String section, String name) {
    return NodeValue.of(stack.template(), NodePath.ROOT).child(section).child(name);
  }

  private ValueAssert definition(String section, String name) {
    return continueWith(new ValueAssert(actual, section(section, name)), missing(section, name));
  }

  private NodeValue parameterValue(String name) {
    return (NodeValue) actual.parameters().getOrDefault(name, section("Parameters", name));
  }

  private NodeValue conditionValue(String name) {
    NodeValue formula = section("Conditions", name);
    Boolean value = actual.conditions().get(name);
    return value == null
        ? formula
        : NodeValue.of(
            new Scalar(value.toString(), Scalar.Type.BOOLEAN, formula.origin()), formula.path());
  }

  private static String claim(String section, String name) {
    return "have "
        + section.substring(0, section.length() - 1).toLowerCase(Locale.ROOT)
        + " "
        + quote(name);
  }

  private @Nullable Entry entry(String section, String name) {
    return stack.template().get(section) instanceof Mapping entries ? entries.entry(name) : null;
  }

  /** Beside a macro every name has a value, an unknown one, so the entry itself must be there. */
  private boolean contains(String section, String name) {
    return entry(section, name) != null && section(section, name).exists();
  }

  private @Nullable Failure missing(String section, String name) {
    if (contains(section, name)) {
      return null;
    }
    return Failure.of(
        "Expecting " + actual + " to " + claim(section, name) + ".",
        name.contains("::") ? takesAnId(name) : Origins.nearest(stack, section, name),
        section(section, name).exists()
            ? "A macro or include may add it, and those are not expanded offline."
            : null);
  }

  /** A type given for an ID fails here too, since the assertion could otherwise never fail. */
  private @Nullable Failure present(String section, String name) {
    Entry entry = entry(section, name);
    if (entry == null && !name.contains("::")) {
      return null;
    }
    return Failure.of(
        "Expecting " + actual + " not to " + claim(section, name) + ".",
        entry == null ? takesAnId(name) : "It comes from " + Failure.place(entry.origin()) + ".");
  }

  private static String takesAnId(String type) {
    return "This takes a logical ID, not a type; use resourcesOfType(" + quote(type) + ").";
  }

  private StackAssert named(
      boolean wanted, String section, String name, NodeValue value, Object expected) {
    if (!contains(section, name)) {
      return verify(() -> wanted ? missing(section, name) : null);
    }
    return compare(
        wanted,
        actual.toString(),
        claim(section, name) + " with this value",
        value,
        Expectations.of(expected),
        stack);
  }

  private StackAssert export(boolean wanted, String name, Object value) {
    Map<String, Entry> exports = OutputView.exports(stack.template());
    String claim = "export " + quote(name);
    Entry output = exports.get(name);
    if (output == null) {
      return verify(
          () ->
              !wanted
                  ? null
                  : Failure.of(
                      "Expecting " + actual + " to " + claim + ".",
                      exports.isEmpty()
                          ? "It has no exports."
                          : "The nearest: "
                              + Words.list(Spelling.nearest(name, exports.keySet()))
                              + "."));
    }
    return compare(
        wanted,
        actual.toString(),
        claim,
        new OutputView(output).value(),
        Expectations.of(value),
        stack);
  }
}
