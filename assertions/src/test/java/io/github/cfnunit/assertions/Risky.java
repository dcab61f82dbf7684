package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;

/** A stack that breaks the rules that its tests would most want to hold. */
final class Risky {
  static final String TEXT =
      """
      Parameters:
        Public: {Type: String}
        Size: {Type: String, AllowedValues: [small, large]}
        Team: {Type: String, AllowedPattern: '[a-z]+'}
        Days: {Type: Number, MinValue: 7, MaxValue: 30}
        VpcId: {Type: 'AWS::EC2::VPC::Id'}
        Zones: {Type: CommaDelimitedList, AllowedValues: [a, b]}
        Password: {Type: String, NoEcho: true, Default: hunter2}
      Mappings:
        Classes: {small: {Db: db.t3.micro}, large: {Db: db.t3.large}}
      Conditions:
        IsProd: !Equals [a, b]
        IsOpen: !Equals [!Ref Public, 'true']
      Resources:
        Db:
          Type: AWS::RDS::DBInstance
          Properties:
            PubliclyAccessible: !Ref Public
            DBInstanceClass: !FindInMap [Classes, !Ref Size, Db]
            DBName: !Sub '${Team}-db'
            BackupRetentionPeriod: !Ref Days
            MasterUsername: '{{resolve:ssm:user}}'
            MasterUserPassword: !Ref Password
            KmsKeyId: !ImportValue key
            MultiAZ: 'True'
            Tags: [{Key: !Sub 'cost-${Team}', Value: x}]
        Data:
          Type: AWS::S3::Bucket
          Properties:
            BucketName: data
            AccessControl: PublicRead
            BrandNew: {Level: 1}
        Logs: {Type: AWS::S3::Bucket, Properties: {Tags: [{Key: Team, Value: ops}]}}
        Web:
          Type: AWS::EC2::SecurityGroup
          Properties:
            VpcId: !Ref VpcId
            SecurityGroupIngress:
              - {CidrIp: 0.0.0.0/0, FromPort: 22, ToPort: 22}
              - {CidrIp: 10.0.0.0/8, FromPort: 443, ToPort: '0443'}
        Admin:
          Type: AWS::IAM::ManagedPolicy
          Properties:
            PolicyDocument:
              Statement:
                - {Effect: Allow, Action: '*', Resource: !GetAtt Data.Arn, Principal: '*'}
                - {Effect: Allow, Action: ['s3:GetObject', '*'], Resource: [!GetAtt Data.Arn, !Sub '${Logs.Arn}/*']}
        Thing:
          Type: Custom::Thing
          Properties:
            Zones: !Ref Zones
            Policy: '{"Statement": {"Action": ["*"], "Principal": {"AWS": "*"}}}'
            Script: !Base64 echo password
            Merged: {Own: 1, 'Fn::Transform': {Name: Macro}}
        Novel: {Type: 'AWS::Brand::New', Properties: {Anything: 1}}
      Outputs:
        AZs: {Value: 2, Export: {Name: !Sub '${Team}-azs'}}
        OnlyProd: {Condition: IsProd, Value: 1}
      """;
  static final ExpandedStack STACK = Template.parse("risky.yaml", TEXT).resolve();

  private Risky() {}

  static StackAssert stack() {
    return assertThat(STACK);
  }

  static ResourceAssert resource(String logicalId) {
    return stack().resource(logicalId);
  }
}
