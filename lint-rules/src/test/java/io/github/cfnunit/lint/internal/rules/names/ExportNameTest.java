package io.github.cfnunit.lint.internal.rules.names;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class ExportNameTest {
  private static final String RULE = "export-name";

  @Test
  void theKnownPartsOfANameAreChecked() {
    checkOnly(
        RULE,
        """
        Parameters: {P: {Type: String, AllowedValues: [a, b_c]}}
        Resources: {T: {Type: AWS::SNS::Topic}}
        Outputs:
          A: {Value: v, Export: {Name: !Sub '${AWS::StackName}:a-1'}}
          B: {Value: v, Export: {Name: !Sub '${AWS::StackName}.b'}} # <- error: "${AWS::StackName}.b" has '.' in it, and an export's name may have only letters, digits, colons and hyphens
          C: {Value: v, Export: {Name: !Ref P}} # <- error: with P=b_c, "b_c" has '_' in it, and an export's name may have only letters, digits, colons and hyphens
          D: {Value: v, Export: {Name: ''}} # <- error: an export's name cannot be empty
          E: {Value: v, Export: {Name: !Sub ['${X}${X}${X}${X}', {X: &x xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx}]}}
          F: {Value: v, Export: {Name: !Sub ['${X}${X}${X}${X}y', {X: *x}]}} # <- error: this name has 257 characters, and an export's name may have 256
          G: {Value: v}
        """);
  }

  @Test
  void aDefaultMayBeThereToBeReplaced() {
    checkOnly(
        RULE,
        """
        Parameters: {Hint: {Type: String, Default: YOUR_TEAM}}
        Resources: {T: {Type: AWS::SNS::Topic}}
        Outputs:
          A: {Value: v, Export: {Name: !Sub '${Hint}-a'}} # <- warning: with Hint=YOUR_TEAM, "YOUR_TEAM-a" has '_' in it, and an export's name may have only letters, digits, colons and hyphens
          B: {Value: v, Export: {Name: !Sub '${Hint}.b'}} # <- error: "${Hint}.b" has '.' in it, and an export's name may have only letters, digits, colons and hyphens
        """);
  }
}
