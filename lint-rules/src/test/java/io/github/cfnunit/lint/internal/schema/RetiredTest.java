package io.github.cfnunit.lint.internal.schema;

import static io.github.cfnunit.lint.Marked.check;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.Template;
import io.github.cfnunit.lint.Linter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
