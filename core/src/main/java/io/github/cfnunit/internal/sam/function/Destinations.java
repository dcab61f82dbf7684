package io.github.cfnunit.internal.sam.function;

import io.github.cfnunit.internal.sam.form.Draft;
import io.github.cfnunit.internal.sam.form.Part;
import io.github.cfnunit.internal.sam.form.Slip;
import io.github.cfnunit.internal.sam.form.Values;
import io.github.cfnunit.internal.sam.model.Generated;
import io.github.cfnunit.internal.sam.model.SamResource;
import io.github.cfnunit.internal.sam.policy.Role;
import io.github.cfnunit.internal.sam.policy.Statements;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** EventInvokeConfig: where the results of asynchronous invocations go. */
final class Destinations {
  private Destinations() {}

  static void translate(Generated function, @Nullable Generated alias, @Nullable Role role) {
    SamResource sam = function.source();
    Part config = sam.properties().part("EventInvokeConfig");
    if (config == null) {
      return;
    }
    Draft values =
        config.copy("Main").put("FunctionName", function.ref()).put("Qualifier", "$LATEST");
    Generated resource =
        sam.add(sam.id() + "EventInvokeConfig", "Lambda::EventInvokeConfig", values);
    if (alias != null) {
      resource.after(alias.id()).properties().put("Qualifier", alias.properties().get("Name"));
    }
    Part destinations = config.part("DestinationConfig");
    for (String outcome : List.of("OnSuccess", "OnFailure")) {
      Part destination = destinations == null ? null : destinations.part(outcome);
      String type = destination == null ? null : destination.text("Type");
      if (destination != null && type != null) {
        String id = resource.id() + outcome;
        Node arn = arn(sam, id, type, destination);
        values.putWithin(
            "DestinationConfig", outcome, destination.draft().put("Destination", arn).build());
        if (role != null) {
          role.embed(
              id + type.replace("Bucket", "") + "Policy",
              new Statements(destination.origin()).allowDelivery(type, arn));
        }
      }
    }
  }

  private static Node arn(SamResource sam, String id, String type, Part destination) {
    Fallback fallback = Fallback.of(destination.get("Destination"), sam.reading());
    if (!fallback.isNeeded()) {
      return destination.required("Destination");
    }
    if (!type.equals("SQS") && !type.equals("SNS")) {
      sam.reading()
          .refuse(
              Slip.MISSING,
              destination.origin(),
              destination.name()
                  + " needs a Destination, since SAM generates one only for SQS and SNS",
              null);
      return Values.unknown(destination.origin());
    }
    String noun = type.equals("SQS") ? "Queue" : "Topic";
    Generated made = sam.add(id + noun, type + "::" + noun, destination.draft());
    sam.offer("Destination" + noun, made);
    return fallback.use(made, Values.digest(Scalar.string(sam.id(), sam.origin())));
  }
}
