package io.github.cfnunit.internal.fault;

import io.github.cfnunit.internal.tree.Origin;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs regular expressions from outside, within one budget of work. */
public final class Patterns {
  /** The JDK's matcher recurses once for each repetition of a group. */
  private static final long STACK_BYTES = 32 << 20;

  /** For a pattern that spins on empty matches, and so is never seen reading a character. */
  private static final long MOST_SECONDS = 3;

  private long steps;

  /** Returns whether the pattern matches the whole text. */
  public boolean matches(Pattern pattern, String text, Origin origin) {
    return run(pattern, text, origin, Matcher::matches);
  }

  /** Returns whether the pattern matches somewhere in the text. */
  public boolean finds(Pattern pattern, String text, Origin origin) {
    return run(pattern, text, origin, Matcher::find);
  }

  private boolean run(Pattern pattern, String text, Origin origin, Predicate<Matcher> test) {
    Metered input = new Metered(text, origin, steps);
    FutureTask<Boolean> match = new FutureTask<>(() -> test.test(pattern.matcher(input)));
    Thread thread = new Thread(null, match, "cfnunit-pattern", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      boolean result = match.get(MOST_SECONDS, TimeUnit.SECONDS);
      steps = input.steps;
      return result;
    } catch (ExecutionException | TimeoutException tooMuch) {
      throw Limit.PATTERN_WORK.exceeded(origin);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while matching a pattern", e);
    }
  }

  /** Counts the characters that the matcher reads. */
  private static final class Metered implements CharSequence {
    private final String text;
    private final Origin origin;
    private long steps;

    Metered(String text, Origin origin, long steps) {
      this.text = text;
      this.origin = origin;
      this.steps = steps;
    }

    @Override
    public char charAt(int index) {
      Limit.PATTERN_WORK.check(++steps, origin);
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
