package io.github.cfnunit.lint.internal.rules.settings;

import io.github.cfnunit.lint.internal.rules.descriptor.Descriptor;
import java.util.List;

/** The list of this package's rules. */
public final class SettingRules {
  public static final List<Descriptor> ALL =
      List.of(
          new InvertedRange(),
          new AlarmMetrics(),
          new CloudFrontOrigins(),
          new DynamoDbKeys(),
          new EcsTask(),
          new LambdaEnvironment(),
          new PipelineStructure());

  private SettingRules() {}
}
