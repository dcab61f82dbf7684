package io.github.cfnunit.internal.sam.model;

import io.github.cfnunit.internal.sam.form.Draft;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;

/**
 * A resource that SAM adds. Its maps can be changed until the translation ends.
 *
 * @param type without the leading "AWS::"
 * @param source the SAM resource that it is made for
 */
public record Generated(
    String id, String type, Draft attributes, Draft properties, SamResource source) {
  public Origin origin() {
    return attributes.origin();
  }

  public Call ref() {
    return Call.ref(id, origin());
  }

  public Call attribute(String name) {
    return Call.getAtt(id, name, origin());
  }

  public Call arn() {
    return attribute("Arn");
  }

  public Generated after(String other) {
    attributes.add("DependsOn", Scalar.string(other, origin()));
    return this;
  }

  Entry build() {
    Draft definition = new Draft(origin()).put("Type", "AWS::" + type).putAll(attributes.build());
    return new Entry(
        id,
        origin(),
        (properties.isEmpty() ? definition : definition.put("Properties", properties)).build());
  }
}
