package io.github.cfnunit.lint.internal.rules.links;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class RdsMismatchTest {
  private static final String RULE = "rds-mismatch";

  @Test
  void windowsMayTouchButNotOverlap() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::RDS::DBInstance, Properties: {PreferredBackupWindow: '03:00-04:00', PreferredMaintenanceWindow: 'sun:04:00-sun:05:00'}}
          B: {Type: AWS::RDS::DBInstance, Properties: {PreferredBackupWindow: '00:00-01:00', PreferredMaintenanceWindow: 'Sun:23:30-Mon:00:30'}} # <- error: the backup window 00:00-01:00 overlaps the maintenance window Sun:23:30-Mon:00:30
        """);
  }

  @Test
  void anInstanceHasItsClustersEngineAndAGroupTwoZones() {
    checkOnly(
        RULE,
        """
        Resources:
          C: {Type: AWS::RDS::DBCluster, Properties: {Engine: aurora-mysql}}
          A: {Type: AWS::RDS::DBInstance, Properties: {DBClusterIdentifier: !Ref C, Engine: aurora-mysql}}
          B: {Type: AWS::RDS::DBInstance, Properties: {DBClusterIdentifier: !Ref C, Engine: aurora-postgresql}} # <- error: the Engine is aurora-postgresql, and that of the cluster C is aurora-mysql
          X: {Type: AWS::EC2::Subnet, Properties: {AvailabilityZone: eu-west-1a}}
          Y: {Type: AWS::EC2::Subnet, Properties: {AvailabilityZone: eu-west-1a}}
          Open: {Type: AWS::RDS::DBSubnetGroup, Properties: {SubnetIds: [!Ref X, !ImportValue s]}}
          One: {Type: AWS::RDS::DBSubnetGroup, Properties: {SubnetIds: [!Ref X, !Ref Y]}} # <- error: all these subnets are in one availability zone, and a DB subnet group needs two
        """);
  }
}
