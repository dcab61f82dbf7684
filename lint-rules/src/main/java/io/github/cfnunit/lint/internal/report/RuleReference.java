package io.github.cfnunit.lint.internal.report;

import io.github.cfnunit.lint.internal.schema.Bundled;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The explanation of each rule, read from docs/rules.md, which the build puts in the jar. */
public final class RuleReference {
  /** A rule's section: a summary, its severity, why it matters, and a bad and a good example. */
  public record Page(String markdown) {
    public String summary() {
      return markdown.substring(0, markdown.indexOf("\n\n")).replace('\n', ' ').replace("`", "");
    }

    public String plainText() {
      StringBuilder text = new StringBuilder();
      boolean code = false;
      for (String line : markdown.lines().toList()) {
        if (line.startsWith("```")) {
          code = !code;
        } else {
          text.append(code ? "    " + line : line.replace("`", "")).append('\n');
        }
      }
      return text.toString();
    }
  }

  private static final Map<String, Page> PAGES = read();

  private RuleReference() {}

  public static Map<String, Page> pages() {
    return PAGES;
  }

  private static Map<String, Page> read() {
    Map<String, Page> pages = new LinkedHashMap<>();
    String[] sections = Bundled.text(RuleReference.class, "rules.md").split("\n## ", -1);
    for (int i = 1; i < sections.length; i++) {
      int heading = sections[i].indexOf('\n');
      pages.put(
          sections[i].substring(0, heading), new Page(sections[i].substring(heading).strip()));
    }
    return Collections.unmodifiableMap(pages);
  }
}
