package io.github.cfnunit.lint.internal.diff;

import io.github.cfnunit.internal.write.JsonObject;
import io.github.cfnunit.internal.write.JsonWriter;
import java.util.Locale;

/** What a change does to a stack, for programs. */
public final class DiffJsonReport {
  private DiffJsonReport() {}

  public static String of(StackDiff diff) {
    return JsonWriter.pretty(
        new JsonObject()
            .with("losesData", !diff.losses().isEmpty())
            .with("resources", diff.resources().stream().map(DiffJsonReport::resource).toList())
            .with("exports", diff.exports().stream().map(DiffJsonReport::export).toList()));
  }

  private static JsonObject export(StackDiff.ExportChange export) {
    return new JsonObject()
        .with("name", export.name())
        .with("action", export.action())
        .at(export.origin());
  }

  private static JsonObject resource(ResourceChange change) {
    return new JsonObject()
        .with("logicalId", change.logicalId())
        .with("type", change.type())
        .with("action", token(change.action()))
        .with("data", change.data() == ResourceChange.Data.UNTOUCHED ? null : token(change.data()))
        .with("renamedTo", change.renamedTo())
        .at(change.origin())
        .with("changes", change.changes().stream().map(DiffJsonReport::value).toList());
  }

  private static JsonObject value(ValueChange value) {
    return new JsonObject()
        .with("path", value.path().steps())
        .with("before", value.before())
        .with("after", value.after())
        .with("replacement", token(value.replacement()))
        .with("cause", value.cause());
  }

  private static String token(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
