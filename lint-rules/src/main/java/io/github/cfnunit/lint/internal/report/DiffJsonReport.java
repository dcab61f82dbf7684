package io.github.cfnunit.lint.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.write.JsonWriter;
import io.github.cfnunit.lint.internal.diff.ResourceChange;
import io.github.cfnunit.lint.internal.diff.StackDiff;
import io.github.cfnunit.lint.internal.diff.ValueChange;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a change does to a stack, for programs. */
public final class DiffJsonReport {
  private DiffJsonReport() {}

  public static String of(StackDiff diff) {
    return JsonWriter.pretty(
        json -> {
          json.writeStartObject();
          json.writeBooleanField("losesData", !diff.losses().isEmpty());
          json.writeArrayFieldStart("resources");
          for (ResourceChange change : diff.resources()) {
            resource(change, json);
          }
          json.writeEndArray();
          json.writeArrayFieldStart("exports");
          for (StackDiff.ExportChange export : diff.exports()) {
            json.writeStartObject();
            json.writeStringField("name", export.name());
            json.writeStringField("action", export.action());
            JsonReport.place(export.origin(), json);
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static void resource(ResourceChange change, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("logicalId", change.logicalId());
    json.writeStringField("type", change.type());
    json.writeStringField("action", token(change.action()));
    if (change.data() != ResourceChange.Data.UNTOUCHED) {
      json.writeStringField("data", token(change.data()));
    }
    if (change.renamedTo() != null) {
      json.writeStringField("renamedTo", change.renamedTo());
    }
    JsonReport.place(change.origin(), json);
    json.writeArrayFieldStart("changes");
    for (ValueChange value : change.changes()) {
      json.writeStartObject();
      JsonReport.path(value.path().steps(), json);
      optional("before", value.before(), json);
      optional("after", value.after(), json);
      json.writeStringField("replacement", token(value.replacement()));
      if (value.cause() != null) {
        json.writeStringField("cause", value.cause());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void optional(String field, @Nullable Node value, JsonGenerator json)
      throws IOException {
    if (value != null) {
      json.writeFieldName(field);
      JsonWriter.write(value, json);
    }
  }

  private static String token(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
