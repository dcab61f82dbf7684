package io.github.cfnunit.lint.internal.rules.settings;

import static io.github.cfnunit.lint.Marked.checkOnly;

import io.github.cfnunit.lint.Marked;
import org.junit.jupiter.api.Test;

class PipelineStructureTest {
  private static final String RULE = "pipeline-structure";

  @Test
  void sourcesComeFirstAndAlone() {
    checkOnly(
        RULE,
        Marked.STAGES
            + """
        Resources:
          P:
            Type: AWS::CodePipeline::Pipeline
            Properties:
              Stages:
                - !If [IsProd, {Actions: [{ActionTypeId: {Category: Source}}]}, !Ref 'AWS::NoValue']
                - !If [IsDev, {Actions: [{ActionTypeId: {Category: Source}}]}, !Ref 'AWS::NoValue']
                - Actions: [{ActionTypeId: {Category: Build}}]
                - Actions: [{ActionTypeId: {Category: Source}}] # <- error: a Source action may stand only in the first stage
          Q:
            Type: AWS::CodePipeline::Pipeline
            Properties:
              Stages: # <- error: a pipeline needs a stage after its first
                - Actions:
                    - ActionTypeId: {Category: Source}
                    - ActionTypeId: {Category: Build} # <- error: the first stage may hold only Source actions
        """);
  }

  @Test
  void anInputIsAnEarlierOutput() {
    checkOnly(
        RULE,
        """
        Resources:
          P:
            Type: AWS::CodePipeline::Pipeline
            Properties:
              Stages:
                - Actions: [{OutputArtifacts: [{Name: Code}]}]
                - Actions:
                    - {RunOrder: 2, InputArtifacts: [{Name: Code}, {Name: Jar}]}
                    - {OutputArtifacts: [{Name: Jar}]}
                    - {InputArtifacts: [{Name: Jar}]} # <- error: no earlier action puts out the artifact "Jar"
                    - {InputArtifacts: [{Name: code}]} # <- error: no earlier action puts out the artifact "code"
        """);
  }

  @Test
  void aProviderHasItsArtifactsAndSettings() {
    checkOnly(
        RULE,
        """
        Resources:
          P:
            Type: AWS::CodePipeline::Pipeline
            Properties:
              Stages:
                - Actions:
                    - ActionTypeId: {Category: Source, Owner: AWS, Provider: ECR}
                      Configuration: {RepositoryName: r}
                      OutputArtifacts: [{Name: Code}]
                - Actions:
                    - ActionTypeId: {Category: Build, Owner: AWS, Provider: CodeBuild} # <- error: this CodeBuild action has 0 input artifacts, and must have 1 to 5
                      Configuration: {Project: p} # <- error: this CodeBuild action needs ProjectName in its Configuration
                    - ActionTypeId: {Category: Deploy, Owner: AWS, Provider: CloudFormation}
                      InputArtifacts: [{Name: Code}]
                      Configuration:
                        ActionMode: CREATE_UPDATE
                        StackName: s
                        TemplatePath: Code::stack.yaml
                        TemplateConfiguration: Built::prod.json # <- warning: the artifact "Built" is not among this action's InputArtifacts
                    - ActionTypeId: {Category: Deploy, Owner: AWS, Provider: CloudFormation}
                      Configuration: {ActionMode: CHANGE_SET_EXECUTE, StackName: s, TemplatePath: 'Built::stack.yaml'}
        """);
  }
}
