package io.github.cfnunit.internal.catalog.iam;

import java.util.List;

/**
 * Something that IAM can allow.
 *
 * @param name with its service, as in s3:GetObject
 * @param arns the forms of the ARNs that it acts on; none if a policy must give it "*"
 */
public record Action(String name, List<String> arns) {
  public String service() {
    return name.substring(0, name.indexOf(':'));
  }
}
