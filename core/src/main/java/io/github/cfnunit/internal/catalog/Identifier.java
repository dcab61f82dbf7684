package io.github.cfnunit.internal.catalog;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kind of a string that stands for a resource, such as a role's ARN or a subnet's ID. */
public record Identifier(String type, Style style) {
  /** How the string identifies the resource. */
  public enum Style {
    ARN,
    NAME,
    ID,
    URL;

    public String words() {
      return this == NAME ? "name" : name();
    }
  }

  /** Reads the catalog's spelling, such as "AWS::IAM::Role arn". */
  public static @Nullable Identifier parse(@Nullable String text) {
    if (text == null) {
      return null;
    }
    int space = text.indexOf(' ');
    return new Identifier(
        text.substring(0, space),
        Style.valueOf(text.substring(space + 1).toUpperCase(Locale.ROOT)));
  }

  /** Returns, for instance, "the ARN of an AWS::IAM::Role". */
  public String words() {
    return "the " + style.words() + " of an " + type;
  }
}
