package io.github.cfnunit.internal.tree;

import io.github.cfnunit.model.LoopPass;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One pass of a loop. The chain of passes is also the scope in which identifiers are looked up. */
public record Pass(String name, String identifier, Node item, Origin loop, @Nullable Pass outer)
    implements LoopPass {
  /** The sign is the first group, and the identifier the second. */
  public static final Pattern PLACEHOLDER = Pattern.compile("([$&])\\{([^{}]*)}");

  public boolean isKnown() {
    return item instanceof Scalar;
  }

  @Override
  public String value() {
    return item instanceof Scalar scalar ? scalar.text() : "${" + identifier + "}";
  }

  /** Returns the pass, from the given one outwards, that binds the identifier. */
  public static @Nullable Pass binding(@Nullable Pass innermost, String identifier) {
    Pass pass = innermost;
    while (pass != null && !pass.identifier.equals(identifier)) {
      pass = pass.outer;
    }
    return pass;
  }

  public static List<String> identifiers(@Nullable Pass innermost) {
    List<String> identifiers = new ArrayList<>();
    for (Pass pass = innermost; pass != null; pass = pass.outer) {
      identifiers.add(0, pass.identifier);
    }
    return identifiers;
  }

  @Override
  public String toString() {
    return name + " (" + identifier + " = " + value() + ")";
  }
}
