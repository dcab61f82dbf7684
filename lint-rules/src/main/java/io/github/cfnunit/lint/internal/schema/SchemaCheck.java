package io.github.cfnunit.lint.internal.schema;

import static io.github.cfnunit.internal.fault.Words.quote;

import com.networknt.schema.SchemaException;
import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.eval.context.Trace;
import io.github.cfnunit.internal.fault.Guard;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Place;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.lint.internal.scenario.Check;
import io.github.cfnunit.lint.internal.scenario.World;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The five resource schema rules, for one template. */
public final class SchemaCheck implements Check {
  private static final Pattern TYPE =
      Pattern.compile("Custom::[A-Za-z0-9_@-]{1,60}|[A-Za-z0-9]+(::[A-Za-z0-9]+){2}(::MODULE)?");
  private static final List<String> OPEN_TYPES =
      List.of("AWS::CloudFormation::CustomResource", "AWS::CDK::Metadata");
  private static final int MOST_INSTANCES = 2000;

  private final ResourceSchemas schemas;
  private final Set<Place> typed = new HashSet<>();

  public SchemaCheck(ResourceSchemas schemas) {
    this.schemas = schemas;
  }

  /** Returns whether the scalar there is a boolean or decimal, and its property wants just that. */
  public boolean isTypedAsMeant(Origin origin) {
    return typed.contains(origin.place());
  }

  @Override
  public void run(World world) {
    Evaluation evaluation = world.evaluation();

    Map<String, String> types = new HashMap<>();
    Set<Place> unknownTypes = new HashSet<>();
    for (Entry resource : evaluation.template().entriesOf("Resources")) {
      if (resource.value().get("Type") instanceof Scalar type) {
        types.put(resource.key(), type.text());
        ResourceSchema schema = schemas.of(type.text());
        if (schema != null) {
          checkProperties(world, resource, type.text(), schema);
        } else if (unknownTypes.add(type.origin().place())) {
          checkUnknownType(world, resource, type);
        }
      }
    }
    for (Trace.Reference reference : evaluation.trace().references()) {
      String type = types.get(reference.target());
      String attribute = reference.attribute();
      ResourceSchema schema = type == null || attribute == null ? null : schemas.of(type);
      if (schema != null && attribute != null && !schema.hasAttribute(attribute)) {
        List<String> names =
            schema.attributes().stream().filter(name -> !name.endsWith("*")).toList();
        world.report(
            SchemaRules.UNKNOWN_ATTRIBUTE
                .at(
                    reference.origin().in(reference.site().pass()),
                    reference.site().path(),
                    reference.target()
                        + " ("
                        + type
                        + ") has no attribute "
                        + Words.shorten(attribute))
                .under(reference.site().guard())
                .withHelp(
                    names.isEmpty()
                        ? "this type has no attributes; use Ref"
                        : Spelling.suggestOrList(attribute, names, "its attributes are"))
                .with(Problem.Reach.WRITTEN));
      }
    }
  }

  /** A well-formed name outside AWS's namespaces may be in the account's private registry. */
  private void checkUnknownType(World world, Entry resource, Scalar type) {
    String name = type.text();
    boolean reserved =
        name.matches("(?i)(AWS|Alexa)::.*")
            && !name.endsWith("::MODULE")
            && !name.startsWith("AWS::Serverless::")
            && !OPEN_TYPES.contains(name);
    if (reserved || !TYPE.matcher(name).matches()) {
      String suggestion = Spelling.suggest(name, schemas.types());
      world.report(
          SchemaRules.UNKNOWN_RESOURCE_TYPE
              .at(
                  type.origin(),
                  NodePath.of("Resources", resource.key(), "Type"),
                  quote(name) + " is not a resource type")
              .withHelp(
                  suggestion != null
                      ? suggestion
                      : reserved
                          ? "if it is newer than this release of CfnUnit, add its schema with --schemas"
                          : "a type has the form Company::Service::Name or Custom::Name"));
    }
  }

  private void checkProperties(World world, Entry resource, String type, ResourceSchema schema) {
    Mapping definition = (Mapping) resource.value();
    Entry properties = definition.entry("Properties");
    if (properties == null
        && definition.keys().stream()
            .anyMatch(
                key ->
                    key.startsWith("Fn::")
                        || Spelling.suggest(key, List.of("Properties")) != null)) {
      return;
    }
    NodePath path = NodePath.of("Resources", resource.key(), "Properties");
    Node value =
        properties == null ? new Mapping(List.of(), resource.origin()) : properties.value();
    Plan plan = Plan.of(schema.properties(), value, resource.origin(), path, world, typed);
    if (plan.count() > MOST_INSTANCES) {
      world.cutShort(resource.origin(), path);
    }
    for (int i = 0; i < Math.min(plan.count(), MOST_INSTANCES); i++) {
      Instance instance = plan.instance(i);
      for (Mismatch mismatch :
          instance.node() instanceof Mapping
              ? validate(schema, instance, type)
              : List.<Mismatch>of()) {
        world.report(mismatch.problem().under(Guard.of(definition)), mismatch.when());
      }
    }
  }

  private static List<Mismatch> validate(ResourceSchema schema, Instance instance, String type) {
    try {
      return Mismatch.find(schema.properties(), instance, type, 3);
    } catch (SchemaException | StackOverflowError e) {
      throw new IllegalArgumentException(
          "the schema of "
              + type
              + " cannot be used: "
              + Objects.requireNonNullElse(e.getMessage(), "it refers to itself without end"),
          e);
    }
  }
}
