package io.github.cfnunit.lint.internal.schema;

import static io.github.cfnunit.lint.Marked.check;

import org.junit.jupiter.api.Test;

class RetiredTest {
  @Test
  void runtimesEnginesAndServices() {
    check(
        """
        Resources:
          Old: {Type: AWS::Lambda::Function, Properties: {Role: !ImportValue r, Handler: h, Code: ./src, Runtime: python3.7}} # <- error retired: Runtime of AWS::Lambda::Function is "python3.7", which AWS no longer creates
          Deprecated: {Type: AWS::Lambda::Function, Properties: {Role: !ImportValue r, Handler: h, Code: ./src, Runtime: python3.9}}
          Five: {Type: AWS::RDS::DBInstance, Properties: {DBSnapshotIdentifier: s, Engine: MySQL, EngineVersion: 5.6.48}} # <- error retired: EngineVersion of AWS::RDS::DBInstance is "5.6.48", which AWS no longer creates
          Maria: {Type: AWS::RDS::DBInstance, Properties: {DBSnapshotIdentifier: s, Engine: mariadb, EngineVersion: 10.11.8}}
          Ledger: {Type: AWS::QLDB::Ledger, Properties: {PermissionsMode: STANDARD}} # <- error retired: AWS::QLDB::Ledger can no longer be created: AWS ended the service in July 2025
        """);
  }
}
