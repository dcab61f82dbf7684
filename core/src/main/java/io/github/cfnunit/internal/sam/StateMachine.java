package io.github.cfnunit.internal.sam;

import io.github.cfnunit.internal.sam.api.Apis;
import io.github.cfnunit.internal.sam.event.Events;
import io.github.cfnunit.internal.sam.event.Target;
import io.github.cfnunit.internal.sam.form.Draft;
import io.github.cfnunit.internal.sam.form.Part;
import io.github.cfnunit.internal.sam.form.Values;
import io.github.cfnunit.internal.sam.model.Generated;
import io.github.cfnunit.internal.sam.model.SamResource;
import io.github.cfnunit.internal.sam.policy.Policies;
import io.github.cfnunit.internal.sam.policy.Role;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code AWS::Serverless::StateMachine}. */
final class StateMachine {
  private static final String CREATED_BY = "stateMachine:createdBy";

  private StateMachine() {}

  static void translate(SamResource sam, Apis apis) {
    Part properties = sam.properties();
    Draft values =
        properties
            .copy("Main")
            .put("DefinitionSubstitutions", properties.get("DefinitionSubstitutions"))
            .put("Tags", sam.tags(CREATED_BY));
    if (properties.get("Definition") == null) {
      values.put("DefinitionS3Location", sam.location("DefinitionUri", "Bucket", "Key", "Version"));
    } else {
      DefinitionText.write(sam, values);
    }
    Generated machine = sam.become(sam.id(), "StepFunctions::StateMachine", values);
    values.put("RoleArn", properties.has("Role") ? properties.get("Role") : role(sam));
    Generated alias = publish(machine);
    Events.translate(
        new Target(
            alias != null && properties.has("UseAliasAsEventTarget") ? alias : machine, null),
        apis);
    sam.propagate(sam.propagatedTags());
  }

  private static Node role(SamResource sam) {
    Part properties = sam.properties();
    Role role =
        new Role(
            "states",
            sam.add(
                sam.id() + "Role",
                "IAM::Role",
                properties
                    .copy("Role")
                    .put("ManagedPolicyArns", List.of())
                    .put("Tags", sam.tags(CREATED_BY))));
    Node tracing = properties.get("Tracing");
    if (tracing != null
        && "true".equals(sam.reading().literal(sam.reading().settle(tracing).get("Enabled")))) {
      role.attach(Role.tracing(sam, properties.at("Tracing")));
    }
    Policies.grant(sam, role);
    return role.resource().arn();
  }

  private static @Nullable Generated publish(Generated machine) {
    SamResource sam = machine.source();
    Part properties = sam.properties();
    String name = sam.aliasName();
    if (name == null) {
      return null;
    }
    Origin origin = properties.at("AutoPublishAlias");
    Draft revision =
        new Draft(origin)
            .put("StateMachineArn", machine.ref())
            .put("StateMachineRevisionId", machine.attribute("StateMachineRevisionId"));
    Generated version =
        sam.add(sam.id() + "Version", "StepFunctions::StateMachineVersion", revision);
    version
        .attributes()
        .put("DeletionPolicy", "Retain")
        .put("UpdateReplacePolicy", "Retain")
        .putAll(sam.inherited().build());
    Draft preference =
        properties.has("DeploymentPreference")
            ? Draft.of(properties.required("DeploymentPreference"))
            : new Draft(origin).put("Type", "ALL_AT_ONCE");
    Node deployment =
        properties.get("DeploymentPreference") instanceof Call
            ? Values.unknown(origin)
            : preference.put("StateMachineVersionArn", version.ref()).build();
    return sam.add(
        sam.id() + "Alias" + Values.alphanumeric(name),
        "StepFunctions::StateMachineAlias",
        new Draft(origin)
            .put("Name", properties.get("AutoPublishAlias"))
            .put("DeploymentPreference", deployment));
  }
}
