package io.github.cfnunit.lint.internal.schema;

import static io.github.cfnunit.lint.Marked.check;
import static io.github.cfnunit.lint.Marked.findings;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.lint.Linter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DependenciesTest {
  @Test
  void oneValueLimitsAnother() {
    check(
        """
        Parameters:
          Name: {Type: String}
        Resources:
          Good: {Type: AWS::SQS::Queue, Properties: {FifoQueue: true, QueueName: !Sub '${Name}.fifo'}}
          Unknown: {Type: AWS::SQS::Queue, Properties: {FifoQueue: true, QueueName: !Sub 'jobs-${Name}'}}
          Unnamed: {Type: AWS::SQS::Queue, Properties: {FifoQueue: true}}
          NoSuffix: {Type: AWS::SQS::Queue, Properties: {FifoQueue: true, QueueName: !Sub '${Name}-jobs'}} # <- error invalid-property-value: QueueName of AWS::SQS::Queue must end with ".fifo", but this is "${Name}-jobs", since FifoQueue is true
          NoFlag: {Type: AWS::SQS::Queue, Properties: {QueueName: a.fifo}} # <- error missing-property: AWS::SQS::Queue needs the property FifoQueue, since QueueName is "a.fifo"
          Misspelt: {Type: AWS::SQS::Queue, Properties: {QueueName: b.fifo, FIFOQueue: true}} # <- error unknown-property: AWS::SQS::Queue has no property FIFOQueue
        """);
  }

  @Test
  void choicesFollowConditions() {
    check(
        """
        Parameters:
          Pool: {Type: String, Default: ''}
          Range: {Type: String}
        Conditions:
          HasPool: !Not [!Equals [!Ref Pool, '']]
        Resources:
          Either:
            Type: AWS::EC2::VPC
            Properties:
              CidrBlock: !If [HasPool, !Ref AWS::NoValue, 10.0.0.0/16]
              Ipv4IpamPoolId: !If [HasPool, ipam-pool-1, !Ref AWS::NoValue]
          MayBeBlank: {Type: AWS::EC2::VPC, Properties: {CidrBlock: !Ref Range, Ipv4IpamPoolId: ipam-pool-1}}
          Both: {Type: AWS::EC2::VPC, Properties: {CidrBlock: 10.0.0.0/16, Ipv4IpamPoolId: ipam-pool-1}} # <- error invalid-property-value: Ipv4IpamPoolId of AWS::EC2::VPC cannot be set together with CidrBlock
          Neither: # <- error missing-property: with Pool="", AWS::EC2::VPC needs one of CidrBlock or Ipv4IpamPoolId
            Type: AWS::EC2::VPC
            Properties: {Ipv4IpamPoolId: !If [HasPool, ipam-pool-1, !Ref AWS::NoValue]}
          Included: {Type: AWS::EC2::VPC, Properties: {Fn::Transform: {Name: AWS::Include, Parameters: {Location: 's3://a/b'}}}}
        """);
  }

  @Test
  void aModeThatIsMerelyAllowedGivesAWarning() {
    check(
        """
        Parameters:
          Kind: {Type: String, Default: gp3, AllowedValues: [gp3, io1]}
        Resources:
          Chosen: {Type: AWS::EC2::Volume, Properties: {AvailabilityZone: a, Size: 8, VolumeType: !Ref Kind}} # <- warning missing-property: with Kind=io1, AWS::EC2::Volume needs the property Iops, since VolumeType is "io1"
          Fixed: {Type: AWS::EC2::Volume, Properties: {AvailabilityZone: a, Size: 8, VolumeType: io1}} # <- error missing-property: AWS::EC2::Volume needs the property Iops, since VolumeType is "io1"
        """);
  }

  /** The first form of each row is sound, and the second breaks just what the message says. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          S3::Bucket | AccessControl: LogDeliveryWrite, OwnershipControls: {Rules: [{ObjectOwnership: %s}]} | ObjectWriter | BucketOwnerEnforced | cannot be "BucketOwnerEnforced", since AccessControl is "LogDeliveryWrite"
          DynamoDB::Table | AttributeDefinitions: [{AttributeName: id, AttributeType: S}], KeySchema: [{AttributeName: id, KeyType: HASH}], %s | BillingMode: PAY_PER_REQUEST | TableName: orders | needs the property ProvisionedThroughput, since BillingMode is not set
          DynamoDB::Table | BillingMode: PAY_PER_REQUEST, AttributeDefinitions: [{AttributeName: id, AttributeType: S}], KeySchema: [{AttributeName: id, KeyType: %s}] | HASH | RANGE | KeySchema[0].KeyType of AWS::DynamoDB::Table cannot be "RANGE"
          Lambda::Function | Role: !ImportValue r, Handler: h, Code: {ZipFile: x}, Runtime: %s | python3.13 | java21 | must be a runtime of Node.js or Python, but this is "java21", since Code.ZipFile is set
          Lambda::Function | Role: !ImportValue r, PackageType: Image, Code: {ImageUri: i}, %s | Timeout: 3 | Handler: h | Handler of AWS::Lambda::Function cannot be set, since PackageType is "Image"
          EC2::SecurityGroupIngress | GroupId: sg-1, CidrIp: 10.0.0.0/8, FromPort: 22, IpProtocol: %s | udp, ToPort: 22 | tcp | needs the property ToPort, since IpProtocol is "tcp"
          ECS::TaskDefinition | RequiresCompatibilities: [FARGATE], NetworkMode: awsvpc, ContainerDefinitions: [{Name: a, Image: i}], Cpu: 512, Memory: %s | 1 GB | 512 | is 512, and must be at least 1,024, since RequiresCompatibilities[0] is "FARGATE" and Cpu is 512
          ElasticLoadBalancingV2::Listener | LoadBalancerArn: !ImportValue l, DefaultActions: [{Type: forward, TargetGroupArn: !ImportValue t}], Port: 443, Protocol: %s | TCP | TLS | needs the property Certificates, since Protocol is "TLS"
          ElasticLoadBalancingV2::TargetGroup | TargetType: lambda, %s | Name: a | Port: 80 | Port of AWS::ElasticLoadBalancingV2::TargetGroup cannot be set, since TargetType is "lambda"
          Route53::RecordSet | HostedZoneId: Z1, Name: a.example.com, TTL: 60, Type: TXT, ResourceRecords: [%s] | '"v=1"' | v=1 | must be text in double quotes of up to 255 characters each, but this is "v=1", since Type is "TXT"
          ApiGateway::Authorizer | RestApiId: a, Name: n, Type: JWT, %s | JwtConfiguration: {DefaultAlgorithms: [RS256], Issuers: []} | IdentitySource: s | cannot be "JWT", since JwtConfiguration is not set
          Backup::BackupSelection | BackupPlanId: p, BackupSelection: {SelectionName: n, IamRoleArn: !ImportValue r, ListOfTags: [{ConditionKey: k, ConditionValue: v, ConditionType: %s}]} | StringEquals | StringLike | cannot be "StringLike"
          RDS::DBCluster | Engine: mysql, DBClusterInstanceClass: db.m6gd.large, %s | SourceDbClusterResourceId: cluster-A | Port: 3306 | needs the property AllocatedStorage, since Engine is "mysql"
          CloudWatch::Alarm | ComparisonOperator: LessThanThreshold, EvaluationPeriods: 1, Threshold: 1, Namespace: n, MetricName: m, Statistic: Sum, Period: %s | 120 | 90 | is 90, and must be a multiple of 60
          RDS::DBInstance | Engine: mysql, DBInstanceClass: db.t4g.micro, AllocatedStorage: 20, MasterUsername: a, ManageMasterUserPassword: true, %s | Port: 3306 | MasterUserPassword: long-enough | cannot be set, since ManageMasterUserPassword is true
          """)
  void theCommonestServices(
      String type, String properties, String sound, String spoilt, String ending) {
    String template = "Resources: {R: {Type: AWS::" + type + ", Properties: {" + properties + "}}}";

    check(template.formatted(sound));
    assertThat(findings(Linter.standard(), template.formatted(spoilt)))
        .singleElement()
        .asString()
        .startsWith("1 error ")
        .endsWith(ending);
  }

  @Test
  void whatCdkWritesIsNoWarning() {
    check(
        """
        Resources:
          Jobs: {Type: AWS::Batch::ComputeEnvironment, Properties: {Type: unmanaged}}
          Typo: {Type: AWS::Batch::ComputeEnvironment, Properties: {Type: unmanagd}} # <- warning invalid-property-value: Type of AWS::Batch::ComputeEnvironment is "unmanagd", which is not a known value
          Quiet:
            Type: AWS::ECS::TaskDefinition
            Properties: {Memory: 512, ContainerDefinitions: [{Name: a, Image: i, LogConfiguration: {LogDriver: none}}]}
          Files: {Type: AWS::S3::Bucket}
          Mount: {Type: AWS::S3Files::FileSystem, Properties: {Bucket: !GetAtt Files.Arn, RoleArn: !ImportValue r}}
        """);
  }
}
