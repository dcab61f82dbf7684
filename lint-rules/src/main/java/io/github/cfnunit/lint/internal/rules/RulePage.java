package io.github.cfnunit.lint.internal.rules;

import io.github.cfnunit.internal.catalog.Bundled;
import io.github.cfnunit.lint.internal.rules.descriptor.Descriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Returns an example's files by name. Of several, each has its name in a comment above it. */
  public static Map<String, String> filesOf(String example) {
    Map<String, String> files = new LinkedHashMap<>();
    for (String file : example.split("(?m)^(?=# \\w+\\.yaml\n)", -1)) {
      boolean named = file.matches("(?s)# \\w+\\.yaml\n.*");
      files.put(named ? file.substring(2, file.indexOf('\n')) : "template.yaml", file);
    }
    return files;
  }

  /** Writes an example's files into a folder, and returns that. */
  public static Path write(String example, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : filesOf(example).entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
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
