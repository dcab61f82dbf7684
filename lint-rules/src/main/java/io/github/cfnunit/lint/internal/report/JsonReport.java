package io.github.cfnunit.lint.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.write.JsonWriter;
import io.github.cfnunit.lint.internal.rules.Reported;
import io.github.cfnunit.lint.internal.run.Results;
import io.github.cfnunit.model.Location;
import io.github.cfnunit.model.LoopPass;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Findings for programs. */
public final class JsonReport {
  private JsonReport() {}

  public static String of(Results results) {
    return JsonWriter.pretty(
        json -> {
          json.writeStartObject();
          json.writeArrayFieldStart("findings");
          for (Reported finding : results.findings()) {
            finding(finding, json);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static void finding(Reported finding, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", finding.rule());
    json.writeStringField("severity", finding.severity().toString());
    json.writeStringField("message", finding.message());
    place(finding.location(), json);
    path(finding.path(), json);
    if (finding.help().isPresent()) {
      json.writeStringField("help", finding.help().get());
    }
    if (!finding.problem().related().isEmpty()) {
      json.writeArrayFieldStart("related");
      for (Problem.Related related : finding.problem().related()) {
        json.writeStartObject();
        json.writeStringField("message", related.message());
        place(related.origin(), json);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    if (!finding.when().isEmpty()) {
      json.writeObjectFieldStart("when");
      for (Map.Entry<String, String> value : finding.when().entrySet()) {
        json.writeStringField(value.getKey(), value.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  static void path(List<Object> steps, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("path");
    for (Object step : steps) {
      if (step instanceof Integer index) {
        json.writeNumber(index);
      } else {
        json.writeString(step.toString());
      }
    }
    json.writeEndArray();
  }

  static void place(Location location, JsonGenerator json) throws IOException {
    json.writeStringField("file", location.file());
    json.writeNumberField("line", location.line());
    json.writeNumberField("column", location.column());
    if (!location.loops().isEmpty()) {
      json.writeArrayFieldStart("loops");
      for (LoopPass pass : location.loops()) {
        json.writeStartObject();
        json.writeStringField("name", pass.name());
        json.writeStringField("identifier", pass.identifier());
        json.writeStringField("value", pass.value());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }
}
