package io.github.cfnunit.model;

import java.util.List;
import java.util.Map;

/** A resource of a stack. */
public interface Resource {
  /** Returns the logical ID, with loop placeholders replaced. */
  String logicalId();

  /** Returns the type, such as {@code AWS::S3::Bucket}. */
  String type();

  /** Returns the value at a path below {@code Properties}; see {@link Value#at}. */
  Value property(String path);

  /** Returns the whole definition, with {@code Properties}, {@code Metadata} and the policies. */
  Value definition();

  /** Returns the tags by key, whether the resource has them as a list or as a map. */
  Map<String, Value> tags();

  /** Returns the logical IDs in {@code DependsOn}. */
  List<String> dependsOn();

  /** Returns where the logical ID is written, and the loop passes that made it. */
  Location location();
}
