package io.github.cfnunit.assertions;

import static java.util.Objects.requireNonNull;

import io.github.cfnunit.assertions.internal.Expected;
import io.github.cfnunit.assertions.internal.Failure;
import io.github.cfnunit.assertions.internal.Outcome;
import io.github.cfnunit.assertions.internal.Simple;
import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.view.NodeValue;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.SoftAssertions;
import org.jspecify.annotations.Nullable;

/**
 * What CfnUnit's assertions share. It cannot be extended from outside.
 *
 * @param <S> the type of the assertion itself
 * @param <A> the type of what it is about
 */
public abstract class AbstractCfnAssert<S extends AbstractCfnAssert<S, A>, A>
    extends AbstractAssert<S, A> {
  /** The assertion that the chain began with, which is the one that soft assertions watch. */
  private @Nullable AbstractCfnAssert<?, ?> root;

  /** Whether the way here has already failed softly, so that nothing more is to be said. */
  private boolean skipped;

  @Nullable SoftAssertions softly;

  AbstractCfnAssert(A actual, Class<?> selfType) {
    super(
        requireNonNull(actual, "there is nothing to assert on: the actual value is null"),
        selfType);
  }

  /**
   * Throws the error. AssertJ's soft proxy overrides this and collects it instead, which is how a
   * failure further down a chain reaches it.
   */
  protected void raise(AssertionError error) {
    throw error;
  }

  @Override
  protected S satisfiesForProxy(Consumer<? super A>[] requirements) {
    return guarded(() -> super.satisfiesForProxy(requirements));
  }

  @Override
  public S matches(Predicate<? super A> predicate) {
    return guarded(() -> super.matches(predicate));
  }

  @Override
  public S matches(Predicate<? super A> predicate, String description) {
    return guarded(() -> super.matches(predicate, description));
  }

  private S guarded(Supplier<S> inherited) {
    try {
      return skipped ? myself : inherited.get();
    } catch (AssertionError error) {
      (root == null ? this : root).raise(error);
      return myself;
    }
  }

  /** Fails if the check gives a failure. */
  final S verify(Supplier<@Nullable Failure> check) {
    return guarded(
        () -> {
          Failure failure = check.get();
          if (failure != null) {
            String message =
                Objects.requireNonNullElse(info.overridingErrorMessage(), failure.message());
            throw failure.toError(
                info.hasDescription() ? "[" + info.descriptionText() + "] " + message : message);
          }
          return myself;
        });
  }

  /** Checks that the value matches or, if that is not wanted, that it does not. */
  final S compare(
      boolean wanted,
      String subject,
      String claim,
      NodeValue value,
      Expected expected,
      Evaluation stack) {
    return verify(
        () -> {
          Outcome outcome = Outcome.of(wanted ? expected : Simple.not(expected), value, stack);
          return outcome.matches()
              ? null
              : Failure.of(
                  "Expecting " + subject + (wanted ? " to " : " not to ") + claim + ".", outcome);
        });
  }

  /**
   * Continues the chain with another assertion, after reporting the failure if there is one.
   * Methods that call this are final: a soft proxy would otherwise return null from them.
   */
  final <N extends AbstractCfnAssert<?, ?>> N continueWith(N next, @Nullable Failure failure) {
    verify(() -> failure);
    AbstractCfnAssert<?, ?> link = next;
    link.root = root == null ? this : root;
    link.skipped = skipped || failure != null;
    link.softly = softly;
    link.info.description(info.description());
    link.info.overridingErrorMessage(info.overridingErrorMessage());
    return next;
  }

  /** Hands a value over to one of AssertJ's own assertions, soft or not as this one is. */
  final <T, N extends AbstractAssert<?, ?>> N handOver(
      T value,
      @Nullable Failure failure,
      Function<T, N> hard,
      BiFunction<SoftAssertions, T, N> soft) {
    verify(() -> failure);
    SoftAssertions collector = skipped || failure != null ? new SoftAssertions() : softly;
    N next = collector == null ? hard.apply(value) : soft.apply(collector, value);
    next.info.description(info.description());
    return next;
  }
}
