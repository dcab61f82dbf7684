package io.github.cfnunit.packer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Each form of lambda and record, and what comes of it. */
@SuppressWarnings({"UnnecessaryLambda", "EqualsIncompatibleType"}) // The forms are the point.
public final class Sample implements Supplier<List<Object>> {
  private record Point(int x, long y, double z, boolean on, String name) {}

  private interface Greeter {
    String name();

    default Supplier<String> greeting() {
      return () -> "Hello, " + name();
    }
  }

  private static long twice(long number) {
    return 2 * number;
  }

  private String own(String text) {
    return getClass().getSimpleName() + text;
  }

  @Override
  public List<Object> get() {
    List<Object> results = new ArrayList<>();
    long wide = 1L << 40;
    double half = 0.5;
    Consumer<Object> dropsTheResult = results::add;
    Function<Integer, Double> captures = number -> wide + half + number;
    Function<Integer, Long> unboxesAndWidens = Sample::twice;
    IntToLongFunction widens = Sample::twice;
    ToLongFunction<List<String>> ofAnInterface = List::size;
    BiFunction<String, Integer, Character> unbound = String::charAt;
    Function<String, String> bound = this::own;
    Function<String, StringBuilder> constructs = StringBuilder::new;
    IntFunction<String[]> makesAnArray = String[]::new;
    Greeter greeter = () -> "Ada";
    Point point = new Point(1000, wide, Double.NaN, true, null);
    List.of(
            captures.apply(1),
            unboxesAndWidens.apply(2),
            widens.applyAsLong(3),
            ofAnInterface.applyAsLong(List.of("a")),
            unbound.apply("ab", 1),
            bound.apply("!"),
            constructs.apply("ab").reverse().toString(),
            makesAnArray.apply(3).length,
            greeter.greeting().get(),
            point.hashCode(),
            point.toString(),
            point.equals(new Point(1000, wide, Double.NaN, true, null)),
            point.equals(new Point(1000, wide, Double.NaN, true, "")),
            point.equals(new Point(1001, wide, Double.NaN, true, null)),
            point.equals(results))
        .forEach(dropsTheResult);
    return results;
  }
}
