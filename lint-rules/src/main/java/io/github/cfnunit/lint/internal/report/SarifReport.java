package io.github.cfnunit.lint.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.write.JsonWriter;
import io.github.cfnunit.lint.internal.rules.Reported;
import io.github.cfnunit.lint.internal.run.Results;
import io.github.cfnunit.lint.model.Severity;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** SARIF 2.1.0, for code scanning services. */
public final class SarifReport {
  private SarifReport() {}

  public static String of(Results results, String version) {
    List<Reported> findings = results.findings();
    List<String> rules = findings.stream().map(Reported::rule).distinct().sorted().toList();
    Map<String, Object> driver =
        object(
            "name",
            "CfnUnit",
            "version",
            version,
            "rules",
            rules.stream().map(SarifReport::rule).toList());
    Map<String, Object> run =
        object(
            "tool",
            object("driver", driver),
            "columnKind",
            "unicodeCodePoints",
            "results",
            findings.stream()
                .map(finding -> result(finding, rules.indexOf(finding.rule())))
                .toList());
    return JsonWriter.pretty(
        json ->
            write(
                object(
                    "$schema",
                    "https://json.schemastore.org/sarif-2.1.0.json",
                    "version",
                    "2.1.0",
                    "runs",
                    List.of(run)),
                json));
  }

  private static Map<String, Object> rule(String name) {
    RuleReference.Page page = RuleReference.pages().get(name);
    return page == null
        ? object("id", name)
        : object(
            "id",
            name,
            "shortDescription",
            object("text", page.summary()),
            "help",
            object("text", page.plainText(), "markdown", page.markdown()));
  }

  private static Map<String, Object> result(Reported finding, int ruleIndex) {
    List<Object> related = new ArrayList<>();
    for (Problem.Related other : finding.problem().related()) {
      related.add(
          object(
              "id",
              related.size(),
              "physicalLocation",
              place(other.origin()),
              "message",
              message(Words.printable(other.message()))));
    }
    return object(
        "ruleId",
        finding.rule(),
        "ruleIndex",
        ruleIndex,
        "level",
        finding.severity() == Severity.INFO ? "note" : finding.severity().toString(),
        "message",
        message(TextReport.details(finding)),
        "locations",
        List.of(object("physicalLocation", place(finding.location()))),
        "relatedLocations",
        related);
  }

  /** In a SARIF message, brackets make a link and a number in braces takes an argument. */
  private static Map<String, Object> message(String text) {
    return object(
        "text", text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("\\{[0-9]+}", "{$0}"));
  }

  private static Map<String, Object> place(Origin origin) {
    return object(
        "artifactLocation",
        object("uri", uri(origin.file())),
        "region",
        object("startLine", origin.line(), "startColumn", origin.column()));
  }

  private static String uri(String file) {
    File path = new File(file);
    if (path.isAbsolute()) {
      return path.toURI().toASCIIString();
    }
    return URLEncoder.encode(file.replace(File.separatorChar, '/'), UTF_8)
        .replace("+", "%20")
        .replace("%2F", "/");
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
    }
    return object;
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
