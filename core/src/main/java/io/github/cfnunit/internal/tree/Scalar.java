package io.github.cfnunit.internal.tree;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A string, number or boolean. The service compares them all by their text. */
public record Scalar(String text, Type type, Origin origin) implements Node {
  public static final Pattern DYNAMIC_REFERENCE = Pattern.compile("\\{\\{resolve:([^{}]*)}}");

  /** How the scalar is printed. The text of a number is always a valid JSON number. */
  public enum Type {
    STRING,
    NUMBER,
    BOOLEAN
  }

  public static Scalar string(String text, Origin origin) {
    return new Scalar(text, Type.STRING, origin);
  }

  public Scalar at(Origin elsewhere) {
    return new Scalar(text, type, elsewhere);
  }

  /** Returns whether the service will replace part of the text while it deploys. */
  public boolean hasDynamicReference() {
    return text.contains("{{resolve:");
  }

  /** Returns the number that the text spells, if it does and is of a sane size. */
  public static @Nullable BigDecimal number(String text) {
    if (text.isEmpty() || text.length() > 100 || text.charAt(0) > '9') {
      return null;
    }
    try {
      BigDecimal number = new BigDecimal(text);
      return Math.abs((long) number.scale()) > 1000 ? null : number;
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }
}
