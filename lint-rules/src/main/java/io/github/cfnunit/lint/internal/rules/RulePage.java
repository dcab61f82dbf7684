package io.github.cfnunit.lint.internal.rules;

import io.github.cfnunit.internal.catalog.Bundled;
import io.github.cfnunit.lint.internal.rules.descriptor.Descriptor;
import java.util.List;
import java.util.regex.Pattern;

/** A rule's explanation: a summary, its severity, why it matters, and a bad and a good example. */
public record RulePage(String markdown) {
  public static RulePage of(Descriptor rule) {
    String page = Bundled.text(RulePage.class, "pages/" + rule.name() + ".md").strip();
    int end = page.indexOf("\n\n");
    return new RulePage(
        page.substring(0, end) + "\n\nSeverity: " + rule.severity() + "." + page.substring(end));
  }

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

  /** Returns the bad example, and then the good one. */
  public List<String> examples() {
    return Pattern.compile("(?s)```yaml\n(.*?)```")
        .matcher(markdown)
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
