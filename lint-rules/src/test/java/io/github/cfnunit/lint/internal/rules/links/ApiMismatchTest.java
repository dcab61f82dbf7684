package io.github.cfnunit.lint.internal.rules.links;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class ApiMismatchTest {
  private static final String RULE = "api-mismatch";

  @Test
  void allPartsBelongToOneApi() {
    checkOnly(
        RULE,
        """
        Resources:
          Shop: {Type: AWS::ApiGateway::RestApi}
          Admin: {Type: AWS::ApiGateway::RestApi}
          Users: {Type: AWS::ApiGateway::Resource, Properties: {RestApiId: !Ref Admin, ParentId: !GetAtt Admin.RootResourceId}}
          A: {Type: AWS::ApiGateway::Method, Properties: {RestApiId: !Ref Admin, ResourceId: !Ref Users}}
          B: {Type: AWS::ApiGateway::Method, Properties: {RestApiId: !ImportValue api, ResourceId: !Ref Users}}
          C: {Type: AWS::ApiGateway::Method, Properties: {RestApiId: !Ref Shop, ResourceId: !Ref Users}} # <- error: ResourceId belongs to Admin, but RestApiId to Shop
        """);
  }

  @Test
  void aMethodNamesTheKindOfItsAuthorizer() {
    checkOnly(
        RULE,
        """
        Resources:
          Token: {Type: AWS::ApiGateway::Authorizer, Properties: {Type: TOKEN}}
          A: {Type: AWS::ApiGateway::Method, Properties: {AuthorizerId: !Ref Token, AuthorizationType: CUSTOM}}
          B: {Type: AWS::ApiGateway::Method, Properties: {AuthorizerId: !Ref Token, AuthorizationType: COGNITO_USER_POOLS}} # <- warning: Token is a TOKEN authorizer, so AuthorizationType must be CUSTOM
        """);
  }
}
