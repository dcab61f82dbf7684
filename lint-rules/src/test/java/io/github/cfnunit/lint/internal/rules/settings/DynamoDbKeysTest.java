package io.github.cfnunit.lint.internal.rules.settings;

import static io.github.cfnunit.lint.Marked.checkOnly;

import io.github.cfnunit.lint.Marked;
import org.junit.jupiter.api.Test;

class DynamoDbKeysTest {
  private static final String RULE = "dynamodb-keys";

  @Test
  void keysAndDefinitionsMatchInEveryScenario() {
    checkOnly(
        RULE,
        Marked.STAGES
            + """
        Resources:
          T:
            Type: AWS::DynamoDB::Table
            Properties:
              KeySchema: [{AttributeName: id}, {AttributeName: !ImportValue x}]
              AttributeDefinitions: [{AttributeName: id}, {AttributeName: any}]
          U:
            Type: AWS::DynamoDB::Table
            Properties:
              KeySchema: [{AttributeName: id}]
              GlobalSecondaryIndexes: !If [IsProd, [{KeySchema: [{AttributeName: day}, {AttributeName: hour}]}], !Ref 'AWS::NoValue']
              AttributeDefinitions:
                - AttributeName: id
                - !If [IsProd, {AttributeName: hour}, !Ref 'AWS::NoValue']
                - AttributeName: day # <- error: with Stage=dev, the attribute "day" is defined, but is in no key of the table or an index
        """);
  }

  @Test
  void aMisspeltKeyIsOneFinding() {
    checkOnly(
        RULE,
        """
        Resources:
          T:
            Type: AWS::DynamoDB::GlobalTable
            Properties:
              KeySchema: [{AttributeName: Id}] # <- error: the key "Id" is not among the AttributeDefinitions
              AttributeDefinitions: [{AttributeName: id}]
        """);
  }

  @Test
  void aLocalIndexSharesThePartitionKey() {
    checkOnly(
        RULE,
        """
        Resources:
          T:
            Type: AWS::DynamoDB::Table
            Properties:
              AttributeDefinitions: [{AttributeName: a}, {AttributeName: b}, {AttributeName: c}]
              KeySchema: [{AttributeName: a, KeyType: HASH}, {AttributeName: b, KeyType: RANGE}]
              LocalSecondaryIndexes:
                - KeySchema: [{AttributeName: a, KeyType: HASH}, {AttributeName: c, KeyType: RANGE}]
                - KeySchema: [{AttributeName: b, KeyType: HASH}, {AttributeName: c, KeyType: RANGE}] # <- error: a local index must have the table's partition key, "a"
                - KeySchema: [{AttributeName: a, KeyType: HASH}, {AttributeName: a, KeyType: RANGE}] # <- error: "a" is in this key twice
          U:
            Type: AWS::DynamoDB::Table
            Properties:
              AttributeDefinitions: [{AttributeName: a}, {AttributeName: b}]
              KeySchema: [{AttributeName: a, KeyType: HASH}]
              LocalSecondaryIndexes: [{KeySchema: [{AttributeName: a}, {AttributeName: b}]}] # <- error: a local index needs a table with a sort key
        """);
  }

  @Test
  void aVectorIndexSearchesByDefinedAttributes() {
    checkOnly(
        RULE,
        """
        Resources:
          T:
            Type: AWS::DynamoDB::Table
            Properties:
              KeySchema: [{AttributeName: id, KeyType: HASH}]
              AttributeDefinitions: [{AttributeName: id}, {AttributeName: shop}]
              VectorIndexes: [{SearchSchema: [{AttributeName: shop}]}]
          U:
            Type: AWS::DynamoDB::GlobalTable
            Properties:
              KeySchema: [{AttributeName: id, KeyType: HASH}]
              AttributeDefinitions: [{AttributeName: id}]
              VectorIndexes: [{SearchSchema: [{AttributeName: shop}]}] # <- error: the key "shop" is not among the AttributeDefinitions
        """);
  }
}
