package io.github.cfnunit.lint.internal.schema;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schemas of resource types: the bundled ones, loaded one at a time, under a user's own. */
public final class ResourceSchemas {
  public static final ResourceSchemas BUNDLED = new ResourceSchemas(Map.of());

  private static final Map<String, ResourceSchema> LOADED = new ConcurrentHashMap<>();

  private static final Map<String, String> SERVICES = new ConcurrentHashMap<>();

  private static final class Index {
    private static final List<String> LINES =
        Arrays.asList(Bundled.text(ResourceSchemas.class, "aws/types.txt").split("\n", 0));

    /** The first line names the source of the data. */
    static final Set<String> TYPES = new LinkedHashSet<>(LINES.subList(1, LINES.size()));
  }

  private final Map<String, ResourceSchema> own;

  private ResourceSchemas(Map<String, ResourceSchema> own) {
    this.own = own;
  }

  /** Adds AWS's provider schemas from a folder, a zip file or a single JSON file. */
  public ResourceSchemas with(Path location) {
    Map<String, ResourceSchema> all = new HashMap<>(own);
    all.putAll(ProviderSchemas.read(location));
    return new ResourceSchemas(all);
  }

  public @Nullable ResourceSchema of(String type) {
    ResourceSchema schema = own.get(type);
    return schema != null || !Index.TYPES.contains(type)
        ? schema
        : LOADED.computeIfAbsent(type, ResourceSchemas::load);
  }

  public List<String> types() {
    return Stream.concat(own.keySet().stream().sorted(), Index.TYPES.stream()).toList();
  }

  /** tools/update-schemas describes the format. */
  private static ResourceSchema load(String type) {
    String text =
        SERVICES.computeIfAbsent(
            type.split("::", -1)[1].toLowerCase(Locale.ROOT),
            service -> Bundled.text(ResourceSchemas.class, "aws/" + service + ".gz"));
    int start = text.indexOf(type + "\t") + type.length() + 1;
    JsonSchema schema = JsonSchema.parse(text.substring(start, text.indexOf('\n', start)));
    List<String> attributes = new ArrayList<>();
    schema.root().path("attributes").forEach(attribute -> attributes.add(attribute.asText()));
    return new ResourceSchema(
        schema, List.copyOf(attributes), schema.root().path("stateful").asBoolean());
  }
}
