package io.github.cfnunit.internal.fault;

import io.github.cfnunit.internal.tree.Origin;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs regular expressions from outside, within one budget of work. */
public final class Patterns {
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
    try {
      return test.test(pattern.matcher(new Metered(text, origin)));
    } catch (StackOverflowError tooDeep) {
      // The JDK's matcher recurses once for each repetition of a group.
      throw Limit.PATTERN_WORK.exceeded(origin);
    }
  }

  /** Counts the characters that the matcher reads. */
  private final class Metered implements CharSequence {
    private final String text;
    private final Origin origin;

    Metered(String text, Origin origin) {
      this.text = text;
      this.origin = origin;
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
