package io.github.cfnunit.internal.write;

import io.github.cfnunit.model.Location;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object in the making. A value is a string, number, boolean, {@link
 * io.github.cfnunit.internal.tree.Node}, another object, or a collection or map of those.
 */
public final class JsonObject {
  final Map<String, Object> fields = new LinkedHashMap<>();

  /** Adds the field, unless there is no value. */
  public JsonObject with(String key, @Nullable Object value) {
    if (value != null) {
      fields.put(key, value);
    }
    return this;
  }

  /** Adds the field, unless it would be empty. */
  public JsonObject withAny(String key, Collection<?> items) {
    return with(key, items.isEmpty() ? null : items);
  }

  /** Adds the file, line, column and loop passes of a place. */
  public JsonObject at(Location location) {
    return with("file", location.file())
        .with("line", location.line())
        .with("column", location.column())
        .withAny(
            "loops",
            location.loops().stream()
                .map(
                    pass ->
                        new JsonObject()
                            .with("name", pass.name())
                            .with("identifier", pass.identifier())
                            .with("value", pass.value()))
                .toList());
  }
}
