package io.github.cfnunit.lint.internal.rules.settings;

import static io.github.cfnunit.lint.Marked.checkOnly;

import io.github.cfnunit.lint.Marked;
import org.junit.jupiter.api.Test;

class LambdaEnvironmentTest {
  private static final String RULE = "lambda-environment";

  @Test
  void onlyVariablesThatAreThereTogetherAddUp() {
    checkOnly(
        RULE,
        Marked.STAGES
            + """
        Resources:
          Apart:
            Type: AWS::Lambda::Function
            Properties:
              Environment:
                Variables:
                  A: !If [IsProd, &long !Join [',', !Cidr ['2001:db8::/48', 100, 64]], '']
                  B: !If [IsDev, *long, !Ref 'AWS::NoValue']
          Together:
            Type: AWS::Lambda::Function
            Properties:
              Environment:
                Variables: {A: *long, B: *long} # <- error: the variables take at least 4,968 bytes, and a function's may take 4,096
        """);
  }
}
