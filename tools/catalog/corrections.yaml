# What the packages get wrong or leave out. Each group names its source, and then types (one, or
# several with commas between) with what is true of them. docs/catalog.md lists the keys.

# ---- Types whose properties are the user's own

- source: CloudFormation template reference, AWS::CloudFormation::CustomResource; CDK guide, version reporting
  AWS::CloudFormation::CustomResource, AWS::CDK::Metadata: {open: true}

- source: AWS CLI reference, cloudformation package (a local path may stand for these)
  AWS::ApiGateway::RestApi, AWS::ApiGatewayV2::Api: {packaged: BodyS3Location}
  AWS::CodeCommit::Repository: {packaged: Code.S3}
  AWS::ElasticBeanstalk::ApplicationVersion: {packaged: SourceBundle}
  AWS::Lambda::Function: {packaged: Code}
  AWS::Lambda::LayerVersion: {packaged: Content}
  AWS::StepFunctions::StateMachine: {packaged: DefinitionS3Location}

# ---- Data and snapshots

- source: CloudFormation template reference, DeletionPolicy attribute
  AWS::DocDB::DBCluster, AWS::EC2::Volume, AWS::Neptune::DBCluster, AWS::Redshift::Cluster: {snapshots: true}
  AWS::ElastiCache::CacheCluster, AWS::ElastiCache::ReplicationGroup: {snapshots: true}
  AWS::RDS::DBCluster: {snapshots: true, deletionPolicy: Snapshot}
  AWS::RDS::DBInstance: {snapshots: true, deletionPolicy: Snapshot, unless: [DBClusterIdentifier]}

- source: The user guides of DocumentDB and Neptune, on cluster volumes (an instance has no storage of its own)
  AWS::DocDB::DBInstance, AWS::Neptune::DBInstance: {holdsData: null}

# ---- Replacement

- source: CloudFormation template reference, "Update requires" of each property
  AWS::OpenSearchService::Domain, AWS::Elasticsearch::Domain:
    replaces: [EncryptionAtRestOptions.KmsKeyId]

# ---- Ref, attributes, names and ARNs

- source: CloudFormation template reference, "Return values" of each type
  AWS::CloudFormation::Stack:
    ref: {is: StackId, kind: arn}
    attributes: {Outputs: {shape: map}}
  AWS::Events::Rule: {ref: {is: Name, kind: name}}
  AWS::SecretsManager::Secret: {ref: {is: Id, kind: arn}}
  AWS::EC2::SecurityGroup:
    attributes: {GroupId: {kind: id}, VpcId: {kind: AWS::EC2::VPC id}}
  AWS::EC2::Subnet:
    attributes: {VpcId: {kind: AWS::EC2::VPC id}}
  AWS::EC2::VPC:
    attributes: {DefaultSecurityGroup: {kind: AWS::EC2::SecurityGroup id}, DefaultNetworkAcl: {kind: AWS::EC2::NetworkAcl id}}

- source: IAM user guide, IAM identifiers (names are unique in an account, whatever their case or path)
  AWS::IAM::Role:
    name: {property: RoleName, scope: account, ignoresCase: true}
    arn: arn:${Partition}:iam::${Account}:role${Path=/}${RoleName}
  AWS::IAM::User:
    name: {property: UserName, scope: account, ignoresCase: true}
    arn: arn:${Partition}:iam::${Account}:user${Path=/}${UserName}
  AWS::IAM::Group:
    name: {property: GroupName, scope: account, ignoresCase: true}
    arn: arn:${Partition}:iam::${Account}:group${Path=/}${GroupName}
  AWS::IAM::ManagedPolicy:
    name: {property: ManagedPolicyName, scope: account, ignoresCase: true}
    arn: arn:${Partition}:iam::${Account}:policy${Path=/}${ManagedPolicyName}
  AWS::IAM::InstanceProfile:
    name: {property: InstanceProfileName, scope: account, ignoresCase: true}
    arn: arn:${Partition}:iam::${Account}:instance-profile${Path=/}${InstanceProfileName}

- source: Service Authorization Reference, resource types; each service's Create action, on names
  AWS::S3::Bucket: {name: {property: BucketName, scope: global}}
  AWS::DynamoDB::GlobalTable: {name: {property: TableName, sharedWith: AWS::DynamoDB::Table}}
  AWS::Events::Rule: {name: {property: Name, within: [EventBusName]}}
  AWS::SecretsManager::Secret:
    name: {property: Name}
    arn: arn:${Partition}:secretsmanager:${Region}:${Account}:secret:${Name}-${Suffix}
  AWS::EC2::SecurityGroup: {name: {property: GroupName, within: [VpcId], ignoresCase: true}}
  AWS::ECS::Service: {name: {property: ServiceName, within: [Cluster]}}
  AWS::ElasticLoadBalancingV2::LoadBalancer: {name: {property: Name, within: [Type]}}
  AWS::ElasticLoadBalancingV2::TargetGroup:
    name: {property: Name}
    arn: arn:${Partition}:elasticloadbalancing:${Region}:${Account}:targetgroup/${Name}/${TargetGroupId}
