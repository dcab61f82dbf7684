# What the packages get wrong or leave out. Each group names its source, and then types (one, several
# with commas between, or a start and "*") with what is true of them. Later groups win.
# docs/catalog.md lists the keys. The corrections are model-written.

# ======== Properties that are the user's own, or a local path

- source: Template reference, AWS::CloudFormation::CustomResource; CDK guide, version reporting
  AWS::CDK::Metadata: {open: {type: object}}
  AWS::CloudFormation::CustomResource:
    open:
      required: [ServiceToken]
      additionalProperties: true
      properties:
        ServiceToken:
          type: string
          takes: [AWS::Lambda::Function arn, AWS::Lambda::Version arn, AWS::Lambda::Alias arn, AWS::SNS::Topic arn]
          pattern: '^arn:'
          says: the ARN of a Lambda function or an SNS topic
        ServiceTimeout: {type: integer, range: [1, 3600]}

- source: AWS CLI reference, cloudformation package
  AWS::ApiGateway::RestApi, AWS::ApiGatewayV2::Api: {packaged: BodyS3Location}
  AWS::CodeCommit::Repository: {packaged: Code.S3}
  AWS::ElasticBeanstalk::ApplicationVersion: {packaged: SourceBundle}
  AWS::Lambda::Function: {packaged: Code}
  AWS::Lambda::LayerVersion: {packaged: Content}
  AWS::StepFunctions::StateMachine: {packaged: DefinitionS3Location}

# ======== Data and snapshots

- source: Template reference, DeletionPolicy attribute
  AWS::DocDB::DBCluster, AWS::EC2::Volume, AWS::Neptune::DBCluster, AWS::Redshift::Cluster: {snapshots: true}
  AWS::ElastiCache::CacheCluster, AWS::ElastiCache::ReplicationGroup: {snapshots: true}
  AWS::RDS::DBCluster: {snapshots: true, deletionPolicy: Snapshot}
  AWS::RDS::DBInstance: {snapshots: true, deletionPolicy: Snapshot, unless: [DBClusterIdentifier, SourceDBInstanceIdentifier]}

- source: The user guides of DocumentDB and Neptune, on cluster volumes (an instance has no storage of its own)
  AWS::DocDB::DBInstance, AWS::Neptune::DBInstance: {holdsData: null}

- source: Each service's Delete action (these keep records, files, messages, keys or accounts that no template restores)
  # Databases and caches
  AWS::Cassandra::Keyspace, AWS::Cassandra::Table, AWS::DocDBElastic::Cluster, AWS::DSQL::Cluster: &data {holdsData: true}
  AWS::ElastiCache::ServerlessCache, AWS::MemoryDB::Cluster, AWS::MemoryDB::MultiRegionCluster: *data
  AWS::Lightsail::Database, AWS::NeptuneGraph::Graph, AWS::RedshiftServerless::Namespace: *data
  AWS::ODB::AutonomousDatabase, AWS::ODB::CloudAutonomousVmCluster, AWS::ODB::CloudVmCluster: *data
  AWS::Timestream::Database, AWS::Timestream::Table, AWS::Timestream::InfluxDBCluster, AWS::Timestream::InfluxDBInstance: *data
  # Objects, files and disks
  AWS::S3Express::DirectoryBucket, AWS::S3Outposts::Bucket, AWS::S3Tables::Table, AWS::S3Tables::TableBucket: *data
  AWS::S3Vectors::Index, AWS::S3Vectors::VectorBucket, AWS::MediaStore::Container: *data
  AWS::FSx::StorageVirtualMachine, AWS::FSx::Volume, AWS::StorageGateway::Volume: *data
  AWS::Lightsail::Bucket, AWS::Lightsail::Disk, AWS::WorkSpaces::Workspace, AWS::WorkspacesInstances::Volume: *data
  AWS::SageMaker::FeatureGroup, AWS::SageMaker::NotebookInstance, AWS::SageMaker::Space: *data
  # Backups
  AWS::Backup::LogicallyAirGappedBackupVault, AWS::EC2::Snapshot, AWS::FSx::Snapshot, AWS::DocDBElastic::ClusterSnapshot: *data
  AWS::ElastiCache::ServerlessCacheSnapshot, AWS::ElastiCache::Snapshot, AWS::MemoryDB::Snapshot: *data
  AWS::Lightsail::DatabaseSnapshot, AWS::Lightsail::DiskSnapshot, AWS::Lightsail::InstanceSnapshot: *data
  AWS::NeptuneGraph::GraphSnapshot, AWS::RDS::ClusterSnapshot, AWS::RDS::DBSnapshot: *data
  AWS::Redshift::Snapshot, AWS::RedshiftServerless::Snapshot: *data
  # Code and images
  AWS::CodeArtifact::Domain, AWS::CodeArtifact::Repository, AWS::CodeCommit::Repository: *data
  AWS::ECR::PublicRepository, AWS::ECR::Repository: *data
  # Messages, events and metrics
  AWS::AmazonMQ::Broker, AWS::KinesisVideo::Stream, AWS::MSK::Cluster, AWS::MSK::ServerlessCluster: *data
  AWS::APS::Workspace, AWS::CloudTrail::EventDataStore, AWS::Events::Archive, AWS::Grafana::Workspace: *data
  AWS::IoTAnalytics::Datastore, AWS::Logs::LogStream, AWS::SES::MailManagerArchive: *data
  # Indexes and stores
  AWS::Kendra::Index, AWS::OpenSearchServerless::Collection, AWS::OpenSearchServerless::Index, AWS::QBusiness::Index: *data
  AWS::BedrockAgentCore::Memory, AWS::CloudFront::KeyValueStore, AWS::Rekognition::Collection: *data
  AWS::HealthImaging::Datastore, AWS::HealthLake::FHIRDatastore, AWS::Location::GeofenceCollection, AWS::Location::Tracker: *data
  AWS::Omics::AnnotationStore, AWS::Omics::ReferenceStore, AWS::Omics::SequenceStore, AWS::Omics::VariantStore: *data
  AWS::Cases::Domain, AWS::Connect::Instance, AWS::CustomerProfiles::Domain, AWS::DataZone::Domain: *data
  # Keys and accounts
  AWS::ACMPCA::CertificateAuthority, AWS::CloudHSM::Cluster, AWS::KMS::ReplicaKey, AWS::PaymentCryptography::Key: *data
  AWS::Cognito::IdentityPool, AWS::DirectoryService::MicrosoftAD, AWS::DirectoryService::SimpleAD: *data

# ======== Defaults that a test is likely to forbid

- source: Template reference, the default of each property
  AWS::RDS::DBInstance: {defaults: {StorageEncrypted: false, DeletionProtection: false, MultiAZ: false}}
  AWS::RDS::DBCluster, AWS::Neptune::DBCluster: {defaults: {StorageEncrypted: false, DeletionProtection: false}}
  AWS::DocDB::DBCluster: {defaults: {DeletionProtection: false}}
  AWS::EC2::Volume, AWS::EFS::FileSystem: {defaults: {Encrypted: false}}
  AWS::DynamoDB::Table:
    defaults:
      BillingMode: PROVISIONED
      DeletionProtectionEnabled: false
      PointInTimeRecoverySpecification.PointInTimeRecoveryEnabled: false
  AWS::KMS::Key: {defaults: {EnableKeyRotation: false}}
  AWS::CloudTrail::Trail: {defaults: {EnableLogFileValidation: false, IsMultiRegionTrail: false}}
  AWS::ECR::Repository: {defaults: {ImageTagMutability: MUTABLE, ImageScanningConfiguration.ScanOnPush: false}}
  AWS::EKS::Cluster: {defaults: {ResourcesVpcConfig.EndpointPublicAccess: true}}
  AWS::ElasticLoadBalancing::LoadBalancer, AWS::ElasticLoadBalancingV2::LoadBalancer: {defaults: {Scheme: internet-facing}}
  AWS::ApiGateway::Method, AWS::ApiGatewayV2::Route: {defaults: {AuthorizationType: NONE}}
  AWS::Cognito::UserPool: {defaults: {MfaConfiguration: 'OFF'}}
  AWS::Lambda::Function: {defaults: {Timeout: 3, MemorySize: 128, TracingConfig.Mode: PassThrough}}

# ======== Replacement

- source: Template reference, "Update requires" of each property
  AWS::OpenSearchService::Domain, AWS::Elasticsearch::Domain:
    updates: [EncryptionAtRestOptions, AdvancedSecurityOptions]
    replacesOnceSet: [EncryptionAtRestOptions.KmsKeyId]
    mayReplace: [EncryptionAtRestOptions.Enabled, AdvancedSecurityOptions.Enabled]
  AWS::DynamoDB::Table: {replaces: [KeySchema, LocalSecondaryIndexes]}
  AWS::DynamoDB::GlobalTable:
    replaces: [KeySchema]
    mayReplace: [LocalSecondaryIndexes, GlobalTableSourceArn]
    updates: [GlobalSecondaryIndexes]
  AWS::Cassandra::Table: {replaces: [ClusteringKeyColumns, PartitionKeyColumns]}
  AWS::DocDB::DBCluster: {updates: [EngineVersion]}
  AWS::ECS::Service: {mayReplace: [LaunchType]}
  AWS::ElastiCache::CacheCluster: {mayReplace: [IpDiscovery]}
  AWS::ElastiCache::ReplicationGroup: {mayReplace: [ReplicasPerNodeGroup]}
  AWS::Lambda::Function: {mayReplace: [DurableConfig]}
  AWS::Neptune::DBInstance: {mayReplace: [AutoMinorVersionUpgrade, DBParameterGroupName, PreferredMaintenanceWindow]}
  AWS::RDS::DBCluster: {mayReplace: [AvailabilityZones]}
  AWS::Route53::RecordSet: {replaces: [Name]}
  AWS::SageMaker::Domain: {mayReplace: [VpcId]}
  AWS::SNS::Subscription: {mayReplace: [Region]}
  AWS::Timestream::InfluxDBCluster, AWS::Timestream::InfluxDBInstance: {mayReplace: [KmsKeyId]}
  AWS::Transfer::Server: {mayReplace: [EndpointDetails, IpAddressType]}

- source: Template reference, GlobalSecondaryIndexes of a table, and the return values of a launch template
  AWS::DynamoDB::Table, AWS::DynamoDB::GlobalTable: {indexes: GlobalSecondaryIndexes}
  AWS::EC2::LaunchTemplate: {changesOnUpdate: [LatestVersionNumber]}

# ======== Ref and attributes

- source: Template reference, "Return values" of each type
  AWS::CloudFormation::Stack:
    ref: {is: StackId, kind: arn}
    attributes: {Outputs: {shape: map}}
  AWS::CloudFront::Distribution, AWS::Cognito::IdentityPool, AWS::EMR::Cluster, AWS::Route53::HostedZone: {ref: {is: Id, kind: id}}
  AWS::AutoScaling::AutoScalingGroup: {ref: {is: AutoScalingGroupName, kind: name}}
  AWS::CodeCommit::Repository: {ref: {is: RepositoryId, kind: id}}
  AWS::Events::Rule: {ref: {is: Name, kind: name}}
  AWS::KinesisFirehose::DeliveryStream: {ref: {is: DeliveryStreamName, kind: name}}
  AWS::Lambda::Alias: {ref: {is: AliasArn, kind: arn}}
  AWS::Logs::LogGroup: {ref: {is: LogGroupName, kind: name}}
  AWS::SecretsManager::Secret: {ref: {is: Id, kind: arn}}
  AWS::SecretsManager::SecretTargetAttachment: {ref: {is: SecretId, kind: AWS::SecretsManager::Secret arn}}
  AWS::SSM::Parameter: {attributes: {Value: {}, Type: {}}}
  AWS::EC2::EIP: {attributes: {AllocationId: {kind: id}}}
  AWS::EC2::SecurityGroup: {attributes: {GroupId: {kind: id}, VpcId: {kind: AWS::EC2::VPC id}}}
  AWS::EC2::Subnet: {attributes: {VpcId: {kind: AWS::EC2::VPC id}}}
  AWS::EC2::VPC:
    attributes: {DefaultSecurityGroup: {kind: AWS::EC2::SecurityGroup id}, DefaultNetworkAcl: {kind: AWS::EC2::NetworkAcl id}}
  AWS::ApiGateway::RestApi: {attributes: {RootResourceId: {kind: AWS::ApiGateway::Resource id}}}
  AWS::OpenSearchService::Domain, AWS::Elasticsearch::Domain: {attributes: {DomainArn: {kind: arn}}}

- source: The types for which cfn-lint 1.51 lets Fn::GetAtt read any property; LocalStack recorded it of a topic on AWS
  ? AWS::Amplify::Branch, AWS::Amplify::Domain, AWS::AppMesh::*, AWS::AppSync::DomainName, AWS::AppSync::FunctionConfiguration,
    AWS::AppSync::Resolver, AWS::AutoScaling::AutoScalingGroup, AWS::Backup::BackupSelection, AWS::Backup::BackupVault,
    AWS::Backup::LogicallyAirGappedBackupVault, AWS::CodeArtifact::Domain, AWS::CodeArtifact::Repository,
    AWS::EC2::CapacityReservation, AWS::EC2::Instance, AWS::EC2::SecurityGroup, AWS::EC2::Subnet, AWS::EC2::VPC,
    AWS::EFS::MountTarget, AWS::EKS::Nodegroup, AWS::ElastiCache::ReplicationGroup, AWS::ElasticLoadBalancingV2::LoadBalancer,
    AWS::Events::EventBus, AWS::EventSchemas::Discoverer, AWS::EventSchemas::Registry, AWS::EventSchemas::Schema,
    AWS::GameLift::GameSessionQueue, AWS::GameLift::Matchmaking*, AWS::Grafana::Workspace, AWS::Greengrass::*,
    AWS::ImageBuilder::Component, AWS::ImageBuilder::ContainerRecipe, AWS::ImageBuilder::DistributionConfiguration,
    AWS::ImageBuilder::ImagePipeline, AWS::ImageBuilder::ImageRecipe, AWS::ImageBuilder::InfrastructureConfiguration,
    AWS::ManagedBlockchain::Node, AWS::Neptune::DBCluster, AWS::RDS::DBInstance, AWS::RDS::DBParameterGroup,
    AWS::RedshiftServerless::Workgroup, AWS::RoboMaker::RobotApplication, AWS::RoboMaker::SimulationApplication,
    AWS::Route53Resolver::ResolverRule, AWS::Route53Resolver::ResolverRuleAssociation, AWS::S3::AccessPoint,
    AWS::SageMaker::DataQualityJobDefinition, AWS::SageMaker::ModelBiasJobDefinition,
    AWS::SageMaker::ModelExplainabilityJobDefinition, AWS::SageMaker::ModelQualityJobDefinition,
    AWS::SageMaker::MonitoringSchedule, AWS::SNS::Topic, AWS::SQS::Queue, AWS::SSM::Parameter, AWS::StepFunctions::Activity
  : {propertiesAreAttributes: true}

# ======== Names that must be unique, and ARNs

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
  AWS::IAM::Policy: {name: null, arn: null}

- source: Each service's Create action, on names; Service Authorization Reference, resource types
  AWS::ApiGateway::Model: {name: {property: Name, within: [RestApiId]}}
  AWS::AppSync::DataSource: {name: {property: Name, within: [ApiId]}}
  AWS::Batch::JobDefinition: {name: null}
  AWS::CloudFormation::Macro: {name: Name}
  AWS::CloudFormation::StackSet: {name: StackSetName}
  AWS::CloudFront::CachePolicy: {name: {property: CachePolicyConfig.Name, scope: account}}
  AWS::CloudFront::OriginAccessControl: {name: {property: OriginAccessControlConfig.Name, scope: account}}
  AWS::CloudFront::OriginRequestPolicy: {name: {property: OriginRequestPolicyConfig.Name, scope: account}}
  AWS::CloudFront::ResponseHeadersPolicy: {name: {property: ResponseHeadersPolicyConfig.Name, scope: account}}
  AWS::Cognito::UserPoolDomain: {name: Domain}
  AWS::DynamoDB::GlobalTable: {name: {property: TableName, sharedWith: AWS::DynamoDB::Table}}
  AWS::EC2::KeyPair: {name: KeyName}
  AWS::EC2::LaunchTemplate: {name: LaunchTemplateName}
  AWS::EC2::SecurityGroup: {name: {property: GroupName, within: [VpcId], ignoresCase: true}}
  AWS::EKS::Nodegroup: {name: {property: NodegroupName, within: [ClusterName]}}
  AWS::ElastiCache::CacheCluster: {name: {property: ClusterName, ignoresCase: true}}
  AWS::ElastiCache::ReplicationGroup: {name: {property: ReplicationGroupId, ignoresCase: true}}
  AWS::ElastiCache::SubnetGroup: {name: {property: CacheSubnetGroupName, ignoresCase: true}}
  AWS::Elasticsearch::Domain: {name: {property: DomainName, sharedWith: AWS::OpenSearchService::Domain}}
  AWS::Events::Rule: {name: {property: Name, within: [EventBusName]}}
  AWS::Glue::Table: {name: {property: TableInput.Name, within: [CatalogId, DatabaseName]}}
  AWS::Lambda::Alias: {name: {property: Name, within: [FunctionName]}}
  AWS::Route53::RecordSet: {name: {property: Name, within: [HostedZoneId, HostedZoneName, Type, SetIdentifier], ignoresCase: true}}
  AWS::S3::Bucket: {name: {property: BucketName, scope: global}}
  AWS::Scheduler::Schedule: {name: {property: Name, within: [GroupName]}}
  AWS::WAFv2::IPSet, AWS::WAFv2::RuleGroup, AWS::WAFv2::WebACL: {name: {property: Name, within: [Scope]}}
  AWS::DocDB::DBCluster, AWS::Neptune::DBCluster, AWS::RDS::DBCluster:
    name: {property: DBClusterIdentifier, ignoresCase: true, sharedWith: AWS::RDS::DBCluster}
  AWS::DocDB::DBInstance, AWS::Neptune::DBInstance, AWS::RDS::DBInstance:
    name: {property: DBInstanceIdentifier, ignoresCase: true, sharedWith: AWS::RDS::DBInstance}
  AWS::Neptune::DBClusterParameterGroup, AWS::Neptune::DBParameterGroup, AWS::DocDB::DBClusterParameterGroup: {name: Name}
  AWS::ECS::Service:
    name: {property: ServiceName, within: [Cluster]}
    arn: arn:${Partition}:ecs:${Region}:${Account}:service/${ClusterName}/${ServiceName}
  AWS::ECS::TaskDefinition: {arn: "arn:${Partition}:ecs:${Region}:${Account}:task-definition/${Family}:${Revision}"}
  AWS::ElasticLoadBalancingV2::LoadBalancer: {name: {property: Name, within: [Type]}}
  AWS::ElasticLoadBalancingV2::TargetGroup:
    name: Name
    arn: arn:${Partition}:elasticloadbalancing:${Region}:${Account}:targetgroup/${Name}/${TargetGroupId}
  AWS::SecretsManager::Secret:
    name: Name
    arn: arn:${Partition}:secretsmanager:${Region}:${Account}:secret:${Name}-${Suffix}

# ======== In every type

- source: Template reference, Resource tag
  AWS::*:
    tagLimits:
      list: {uniqueBy: Key, doubtful: true}
      key: {length: [1, 128]}
      ownKey: {pattern: '^(?!aws:)', says: 'a key that does not start with "aws:", which AWS keeps for itself'}
      value: {length: 256}

- source: The API references, in which a field of one name takes one kind of value. "*" is any type
  AWS::*:
    byName:
      - {named: '(Peer)?(Vpc|VPC)Ids?', takes: [AWS::EC2::VPC id]}
      - {named: '(Vpc|VPC|Ec2|Client)?Subnet(s|Ids?)|VPCZoneIdentifier', takes: [AWS::EC2::Subnet id]}
      - {named: '(Vpc|VPC|Source|Destination)?SecurityGroupIds?|(VPC)?SecurityGroups|GroupSet', takes: [AWS::EC2::SecurityGroup id]}
      - {named: 'RestApiId', takes: [AWS::ApiGateway::RestApi id]}
      - {named: 'UserPoolId', takes: [AWS::Cognito::UserPool id]}
      - {named: 'HostedZoneId', takes: [AWS::Route53::HostedZone id]}
      - {named: 'ManagedPolicyArns|PermissionsBoundary', takes: [AWS::IAM::ManagedPolicy arn]}
      - {named: '\w*Role(Arn|ARN)', takes: [AWS::IAM::Role arn]}
      - {named: 'TargetGroup(Arn|ARN)s?', takes: [AWS::ElasticLoadBalancingV2::TargetGroup arn]}
      - {named: 'ListenerArn', takes: ['* arn']}
      - {named: '\w*(Kms|KMS|Key)\w*'} # A key may be given by ID or alias, whatever the field is called.
      - {shaped: '^\^?\(?arn:[^|]*$', takes: ['* arn']}
      - {named: '\w*(Arn|ARN)s?', takes: ['* arn'], doubtful: true}
      - {named: '(S3)?Bucket(Name)?', takes: [AWS::S3::Bucket name, AWS::S3Express::DirectoryBucket name], doubtful: true}
      - {named: 'LogGroupName', takes: [AWS::Logs::LogGroup name], doubtful: true}
  AWS::EC2::*:
    byName:
      - {named: 'RouteTableIds?', takes: [AWS::EC2::RouteTable id]}
      - {named: 'AllocationId', takes: [AWS::EC2::EIP id]}
      - {named: 'InstanceId', takes: [AWS::EC2::Instance id]}
      - {named: 'InternetGatewayId', takes: [AWS::EC2::InternetGateway id]}
      - {named: 'NatGatewayId', takes: [AWS::EC2::NatGateway id]}
      - {named: 'NetworkAclId', takes: [AWS::EC2::NetworkAcl id]}
      - {named: 'NetworkInterfaceId', takes: [AWS::EC2::NetworkInterface id]}
      - {named: 'TransitGatewayId', takes: [AWS::EC2::TransitGateway id]}
      - {named: 'VolumeId', takes: [AWS::EC2::Volume id]}
      - {named: 'VpcPeeringConnectionId', takes: [AWS::EC2::VPCPeeringConnection id]}
      - {named: 'CidrIp|CidrBlock', format: ipv4-range}
      - {named: 'CidrIpv6|(Destination)?Ipv6CidrBlock', format: ipv6-range}
      - {named: 'DestinationCidrBlock', format: ip-range}
      - {named: 'PrivateIpAddress', format: ipv4-address}
      - {named: 'ImageId', pattern: '^(ami-|resolve:ssm:)', says: an image's ID such as ami-0123456789abcdef0, doubtful: true}

# ======== CreationPolicy and UpdatePolicy

- source: Template reference, CreationPolicy attribute and UpdatePolicy attribute
  AWS::EC2::Instance, AWS::CloudFormation::WaitCondition:
    CreationPolicy: &creation
      AutoScalingCreationPolicy: {properties: {MinSuccessfulInstancesPercent: &percent {type: integer, range: [0, 100]}}}
      ResourceSignal:
        properties:
          Count: &count {type: integer, range: [0, null]}
          Timeout: &duration {type: string, pattern: '(?i)^P(\d+D)?(T(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?$', says: a duration such as PT15M or PT1H30M}
  AWS::AutoScaling::AutoScalingGroup:
    CreationPolicy: *creation
    UpdatePolicy:
      AutoScalingInstanceRefresh: {type: object}
      AutoScalingReplacingUpdate: {properties: {WillReplace: &flag {type: boolean}}}
      AutoScalingScheduledAction: {properties: {IgnoreUnmodifiedGroupSizeProperties: *flag}}
      AutoScalingRollingUpdate:
        properties:
          MaxBatchSize: {type: integer, range: [1, null]}
          MinActiveInstancesPercent: *percent
          MinInstancesInService: *count
          MinSuccessfulInstancesPercent: *percent
          PauseTime: *duration
          SuspendProcesses: {type: array}
          WaitOnResourceSignals: *flag
  AWS::AppStream::Fleet:
    CreationPolicy: {StartFleet: {type: [boolean, object]}}
    UpdatePolicy: {StopBeforeUpdate: {type: [boolean, object]}, StartAfterUpdate: {type: [boolean, object]}}
  AWS::ElastiCache::ReplicationGroup: {UpdatePolicy: {UseOnlineResharding: *flag}}
  AWS::OpenSearchService::Domain, AWS::Elasticsearch::Domain: {UpdatePolicy: {EnableVersionUpgrade: *flag}}
  AWS::Lambda::Alias:
    UpdatePolicy:
      CodeDeployLambdaAliasUpdate:
        required: [ApplicationName, DeploymentGroupName]
        properties:
          AfterAllowTrafficHook: &text {type: string}
          ApplicationName: *text
          BeforeAllowTrafficHook: *text
          DeploymentGroupName: *text

# ======== Values, and properties that need or exclude each other, by service

- source: API Gateway API reference (CreateRestApi, CreateAuthorizer, CreateStage, PutMethod, PutIntegration, CreateApi)
  AWS::ApiGateway::RestApi:
    values: {EndpointConfiguration.Types.*: &sure {sure: true}, MinimumCompressionSize: {range: [0, 10485760]}}
    rules: [{atLeastOne: [Name, Body, BodyS3Location, CloneFrom]}]
  AWS::ApiGateway::Authorizer:
    values: {AuthorizerResultTtlInSeconds: {range: [0, 3600]}, Type: {enum: null}}
    rules:
      - {when: {JwtConfiguration: absent}, then: {Type: {enum: [TOKEN, REQUEST, COGNITO_USER_POOLS], ignoresCase: true}}}
      - {when: {Type: COGNITO_USER_POOLS}, then: {ProviderARNs: present}}
      - {when: {Type: [TOKEN, REQUEST]}, then: {AuthorizerUri: present}}
  AWS::ApiGateway::Method:
    values:
      HttpMethod: {enum: [ANY, DELETE, GET, HEAD, OPTIONS, PATCH, POST, PUT], ignoresCase: true, doubtful: true}
      AuthorizationType: {enum: [NONE, AWS_IAM, CUSTOM, COGNITO_USER_POOLS], ignoresCase: true, doubtful: true}
      ResourceId: {takes: [AWS::ApiGateway::Resource id]}
      AuthorizerId: {takes: [AWS::ApiGateway::Authorizer id]}
    rules:
      - {when: {AuthorizationType: [CUSTOM, COGNITO_USER_POOLS]}, then: {AuthorizerId: present}}
      - {at: Integration, when: {Type: [AWS, AWS_PROXY, HTTP, HTTP_PROXY]}, then: {Uri: present, IntegrationHttpMethod: present}}
  AWS::ApiGateway::Resource: {values: {ParentId: {takes: [AWS::ApiGateway::Resource id]}}}
  AWS::ApiGateway::Stage:
    values:
      StageName: &stage {length: 128, characters: A-Za-z0-9_-}
      DeploymentId: {takes: [AWS::ApiGateway::Deployment id]}
      MethodSettings.*.ResourcePath: {pattern: '^/', says: a path that starts with a slash, doubtful: true}
  AWS::ApiGateway::Deployment: {values: {StageName: *stage}}
  AWS::ApiGateway::Model: {values: {Name: {characters: A-Za-z0-9}}}
  AWS::ApiGatewayV2::Api:
    values: {ProtocolType: *sure}
    rules:
      - {when: {Body: absent, BodyS3Location: absent}, then: {Name: present, ProtocolType: present}}
      - {when: {ProtocolType: WEBSOCKET}, then: {RouteSelectionExpression: present}}
  AWS::ApiGatewayV2::Authorizer, AWS::ApiGatewayV2::Deployment, AWS::ApiGatewayV2::Integration, AWS::ApiGatewayV2::Route, AWS::ApiGatewayV2::Stage:
    values: {ApiId: {takes: [AWS::ApiGatewayV2::Api id]}}

- source: AppSync API reference (CreateDataSource, CreateResolver)
  AWS::AppSync::DataSource, AWS::AppSync::FunctionConfiguration:
    values: {Name: &graphql {pattern: '^[_A-Za-z][_0-9A-Za-z]*$'}}
  AWS::AppSync::Resolver: {values: {'FieldName, TypeName': *graphql, MaxBatchSize: {range: [0, 2000]}}}

- source: Auto Scaling API reference (CreateAutoScalingGroup, CreateLaunchConfiguration, PutScalingPolicy, PutLifecycleHook)
  AWS::AutoScaling::AutoScalingGroup:
    values:
      AutoScalingGroupName: {length: 255}
      HealthCheckType: {pattern: '^(EC2|EBS|ELB|VPC_LATTICE)(, ?(EC2|EBS|ELB|VPC_LATTICE))*$', says: 'EC2, EBS, ELB or VPC_LATTICE, or several with commas between', doubtful: true}
      LaunchTemplate.LaunchTemplateId: {takes: [AWS::EC2::LaunchTemplate id]}
      LaunchTemplate.LaunchTemplateName: {takes: [AWS::EC2::LaunchTemplate name]}
      LifecycleHookSpecificationList.*.LifecycleHookName: &hook-name {length: 255, characters: A-Za-z0-9_/-}
      LifecycleHookSpecificationList.*.DefaultResult: &hook-result {enum: [ABANDON, CONTINUE]}
    rules:
      - exactlyOne: [LaunchTemplate, MixedInstancesPolicy, LaunchConfigurationName, InstanceId]
      - {when: {InstanceId: absent}, atLeastOne: [VPCZoneIdentifier, AvailabilityZones, AvailabilityZoneIds]}
      - {at: LaunchTemplate, exactlyOne: [LaunchTemplateId, LaunchTemplateName]}
  AWS::AutoScaling::LaunchConfiguration:
    values: {BlockDeviceMappings.*.Ebs.VolumeType: &volume-type {enum: [standard, gp2, gp3, io1, io2, sc1, st1]}}
  AWS::AutoScaling::ScalingPolicy:
    values:
      AdjustmentType: {enum: [ChangeInCapacity, ExactCapacity, PercentChangeInCapacity]}
      MetricAggregationType: {enum: [Average, Maximum, Minimum]}
      PolicyType: {enum: [SimpleScaling, StepScaling, TargetTrackingScaling, PredictiveScaling]}
    rules:
      - {when: {PolicyType: [SimpleScaling, null]}, then: {AdjustmentType: present, ScalingAdjustment: present}}
      - {when: {PolicyType: StepScaling}, then: {AdjustmentType: present, StepAdjustments: present}}
      - {when: {PolicyType: TargetTrackingScaling}, then: {TargetTrackingConfiguration: present}}
  AWS::AutoScaling::LifecycleHook:
    values:
      DefaultResult: *hook-result
      HeartbeatTimeout: {range: [30, 7200]}
      LifecycleHookName: *hook-name
      LifecycleTransition: {enum: ['autoscaling:EC2_INSTANCE_LAUNCHING', 'autoscaling:EC2_INSTANCE_TERMINATING']}
  AWS::ApplicationAutoScaling::ScalingPolicy:
    values:
      PolicyName: {length: 256}
      TargetTrackingScalingPolicyConfiguration.PredefinedMetricSpecification.PredefinedMetricType: {characters: A-Za-z0-9, length: 128, doubtful: true}
    rules:
      - {when: {ScalingTargetId: absent}, then: {ResourceId: present, ScalableDimension: present, ServiceNamespace: present}}
      - {when: {PolicyType: StepScaling}, then: {StepScalingPolicyConfiguration: present}}
      - {when: {PolicyType: TargetTrackingScaling}, then: {TargetTrackingScalingPolicyConfiguration: present}}

- source: Template reference, AWS::CloudFormation::Stack and WaitCondition
  AWS::CloudFormation::Stack: {rules: [{atLeastOne: [TemplateURL], doubtful: true}]}
  AWS::CloudFormation::WaitCondition: {values: {Timeout: {range: [1, 43200]}}}

- source: CloudFront API reference (DistributionConfig, Origin, CacheBehavior, ViewerCertificate, CustomErrorResponse)
  AWS::CloudFront::Distribution:
    values:
      DistributionConfig.Aliases.*: {length: 253, pattern: '^(\*\.)?[a-z0-9._-]+$', says: 'a domain name in lower case, which may start with "*."', doubtful: true}
      DistributionConfig.Comment: {length: 128}
      DistributionConfig.CustomErrorResponses.*.ErrorCode: {enum: [400, 403, 404, 405, 414, 416, 500, 501, 502, 503, 504]}
      DistributionConfig.HttpVersion: {enum: [http1.1, http2, http3, http2and3], ignoresCase: true}
      DistributionConfig.Origins: {count: [1, null]}
      DistributionConfig.OriginGroups.Items.*.FailoverCriteria.StatusCodes.Items: {count: [1, null]}
      DistributionConfig.OriginGroups.Items.*.Members.Items: {count: [2, 2]}
      DistributionConfig.Origins.*.DomainName: {pattern: '^[^/]*$', says: a domain name without a scheme or a path}
      DistributionConfig.Origins.*.OriginPath: {pattern: '^(/.*[^/])?$', says: a path that starts with a slash and does not end with one, doubtful: true}
      DistributionConfig.Origins.*.CustomOriginConfig.OriginProtocolPolicy: *sure
      DistributionConfig.CacheBehaviors.*.ViewerProtocolPolicy, DistributionConfig.DefaultCacheBehavior.ViewerProtocolPolicy: *sure
      DistributionConfig.PriceClass: {enum: [PriceClass_100, PriceClass_200, PriceClass_All, None]}
      DistributionConfig.Restrictions.GeoRestriction.Locations.*: {pattern: '^[A-Z]{2}$', says: a country's code of two capital letters}
      DistributionConfig.ViewerCertificate.AcmCertificateArn:
        pattern: '^arn:(aws:acm:us-east-1:|aws-)'
        says: the ARN of a certificate in us-east-1
    rules:
      - {at: DistributionConfig, atLeastOne: [Origins, S3Origin, CustomOrigin]}
      - {at: DistributionConfig.Origins.*, atMostOne: [S3OriginConfig, CustomOriginConfig, VpcOriginConfig]}
      - {at: DistributionConfig.Origins.*, atLeastOne: [S3OriginConfig, CustomOriginConfig, VpcOriginConfig], doubtful: true}
      - {at: 'DistributionConfig.DefaultCacheBehavior, DistributionConfig.CacheBehaviors.*', atLeastOne: [CachePolicyId, ForwardedValues]}
      - {at: DistributionConfig.ViewerCertificate, atMostOne: [AcmCertificateArn, IamCertificateId]}
      - {at: DistributionConfig.ViewerCertificate, atLeastOne: [AcmCertificateArn, IamCertificateId, CloudFrontDefaultCertificate]}
      - {at: DistributionConfig.ViewerCertificate, when: {AcmCertificateArn: present}, then: {SslSupportMethod: present}}
      - {at: DistributionConfig.ViewerCertificate, when: {IamCertificateId: present}, then: {SslSupportMethod: present}}
      - {at: DistributionConfig.CustomErrorResponses.*, when: {ResponsePagePath: present}, then: {ResponseCode: present}}
      - {at: DistributionConfig.CustomErrorResponses.*, when: {ResponseCode: {range: [1, null]}}, then: {ResponsePagePath: present}}
  AWS::CloudFront::Function: {values: {Name: {length: 64, characters: A-Za-z0-9_-}}}
  AWS::CloudFront::OriginAccessControl: {values: {OriginAccessControlConfig.Name: {length: 64}}}

- source: CloudWatch API reference (PutMetricAlarm, PutDashboard)
  AWS::CloudWatch::Alarm:
    values:
      AlarmName, MetricName, Namespace, Dimensions.*.Name, Metrics.*.MetricStat.Metric.MetricName, Metrics.*.MetricStat.Metric.Namespace: {length: 255}
      AlarmDescription, Dimensions.*.Value: {length: 1024}
      AlarmActions, InsufficientDataActions, OKActions: {count: 5}
      AlarmActions.*, InsufficientDataActions.*, OKActions.*: {takes: ['* arn']}
      ComparisonOperator, Statistic, Unit: *sure
      DatapointsToAlarm, EvaluationPeriods, Period, Metrics.*.MetricStat.Period: {range: [1, null]}
      Dimensions: {count: 30}
      Metrics.*.Id: {length: 255, pattern: '^[a-z][A-Za-z0-9_]*$'}
      TreatMissingData: {enum: [breaching, notBreaching, ignore, missing], ignoresCase: true}
    rules:
      - {when: {EvaluationCriteria: absent}, exactlyOne: [MetricName, Metrics]}
      - {when: {MetricName: present}, then: {Namespace: present, Period: present}}
      - {when: {MetricName: present}, exactlyOne: [Statistic, ExtendedStatistic]}
      - {when: {Metrics: present}, then: {Namespace: absent, Dimensions: absent, Period: absent, Statistic: absent, ExtendedStatistic: absent}}
      - {when: {EvaluationCriteria: absent}, then: {ComparisonOperator: present, EvaluationPeriods: present}}
      - {when: {EvaluationCriteria: absent}, exactlyOne: [Threshold, ThresholdMetricId]}
      - {when: {Period: {range: [31, null]}}, then: {Period: {multipleOf: 60}}}
      - {when: {Period: {range: [1, 30]}}, then: {Period: [10, 20, 30]}}
      - {at: Metrics.*, exactlyOne: [Expression, MetricStat]}
  AWS::CloudWatch::Dashboard: {values: {DashboardName: {length: 255, characters: A-Za-z0-9_-}, DashboardBody: {format: json}}}

- source: API references of CodeBuild (CreateProject), CodeCommit (CreateRepository) and CodePipeline (PipelineDeclaration)
  AWS::CodeBuild::Project:
    values:
      Name: {length: [2, 150], pattern: '^[A-Za-z0-9][A-Za-z0-9_-]*$'}
      Description: {length: 255}
      QueuedTimeoutInMinutes: {range: [5, 480]}
      TimeoutInMinutes: {range: [5, 2160]}
    rules:
      - {when: {Source.Type: CODEPIPELINE}, then: {Artifacts.Type: CODEPIPELINE}}
      - {when: {Artifacts.Type: CODEPIPELINE}, then: {Source.Type: CODEPIPELINE}, doubtful: true}
      - {at: Artifacts, when: {Type: S3}, then: {Location: present}}
      - {at: Source, when: {Type: [BITBUCKET, CODECOMMIT, GITHUB, GITHUB_ENTERPRISE, S3]}, then: {Location: present}}
  AWS::CodeCommit::Repository: {values: {RepositoryName: {length: [1, 100], characters: A-Za-z0-9._-}}}
  AWS::CodePipeline::Pipeline:
    values:
      Name, Stages.*.Name, Stages.*.Actions.*.Name: {length: [1, 100], characters: A-Za-z0-9.@_-}
      Stages.*.Actions.*.InputArtifacts.*.Name, Stages.*.Actions.*.OutputArtifacts.*.Name: {length: [1, 100], characters: A-Za-z0-9_-}
      Stages: {count: [2, 50]}
      Stages.*.Actions: {count: [1, null]}
      Stages.*.Actions.*.RunOrder: {range: [1, 999]}
    rules: [{exactlyOne: [ArtifactStore, ArtifactStores]}]

- source: Cognito user pools API reference (CreateUserPool, CreateUserPoolClient, CreateUserPoolDomain)
  AWS::Cognito::UserPool:
    values:
      Policies.PasswordPolicy.MinimumLength: {range: [6, 99]}
      Schema.*.Name: {length: [1, 20], pattern: '^\S+$', says: a name without spaces, doubtful: true}
    rules: [{atMostOne: [AliasAttributes, UsernameAttributes]}]
  AWS::Cognito::UserPoolClient:
    values: {AllowedOAuthScopes.*: {length: 256}, SupportedIdentityProviders.*: {length: 32}, AllowedOAuthFlows.*: *sure}
  AWS::Cognito::UserPoolDomain: {values: {Domain: {length: 63, characters: a-z0-9.-}}}

- source: API references of Data Pipeline (Field), Directory Service (CreateMicrosoftAD) and Service Catalog (CreatePortfolio, CreateTagOption)
  AWS::DataPipeline::Pipeline: {values: {'PipelineObjects.*.Fields.*.Key, PipelineObjects.*.Fields.*.RefValue': {length: 256}}}
  AWS::DirectoryService::MicrosoftAD: {rules: [{then: {Password: present}}]}
  AWS::DirectoryService::MicrosoftAD, AWS::DirectoryService::SimpleAD: {values: {VpcSettings.SubnetIds: {count: [2, 2], uniqueItems: true}}}
  AWS::ServiceCatalog::Portfolio: {values: {DisplayName: {length: 100}, ProviderName: {length: 50}, Description: {length: 2000}}}
  AWS::ServiceCatalog::TagOption: {values: {Key: {length: 128}, Value: {length: 256}}}

- source: DynamoDB API reference (CreateTable, KeySchemaElement, Projection, TimeToLiveSpecification)
  AWS::DynamoDB::Table, AWS::DynamoDB::GlobalTable:
    values:
      TableName, GlobalSecondaryIndexes.*.IndexName, LocalSecondaryIndexes.*.IndexName: {length: [3, 255], characters: A-Za-z0-9_.-}
      AttributeDefinitions.*.AttributeName, LocalSecondaryIndexes.*.KeySchema.*.AttributeName: {length: [1, 255]}
      AttributeDefinitions.*.AttributeType: {enum: [S, N, B]}
      BillingMode: {enum: [PROVISIONED, PAY_PER_REQUEST]}
      SSESpecification.SSEType: {enum: [AES256, KMS]}
      GlobalSecondaryIndexes.*.KeySchema: {count: [1, 8]}
      GlobalSecondaryIndexes.*.KeySchema.*.KeyType: {enum: [HASH, RANGE]}
      GlobalSecondaryIndexes.*.Projection.ProjectionType, StreamSpecification.StreamViewType: *sure
      KeySchema: {count: [1, 2]}
      LocalSecondaryIndexes: {count: 5}
      LocalSecondaryIndexes.*.KeySchema: {count: [2, 2]}
    rules:
      - {then: {KeySchema.0.KeyType: HASH, KeySchema.1.KeyType: RANGE}, help: the partition key comes first and the sort key second}
      - {at: LocalSecondaryIndexes.*, then: {KeySchema.0.KeyType: HASH, KeySchema.1.KeyType: RANGE}, help: the partition key comes first and the sort key second}
      - {at: GlobalSecondaryIndexes.*, then: {KeySchema.0.KeyType: HASH}, help: the partition key comes first}
      - {at: GlobalSecondaryIndexes.*.Projection, when: {ProjectionType: INCLUDE}, then: {NonKeyAttributes: present}}
      - {at: GlobalSecondaryIndexes.*.Projection, when: {ProjectionType: [ALL, KEYS_ONLY]}, then: {NonKeyAttributes: absent}}
      - {at: TimeToLiveSpecification, when: {Enabled: true}, then: {AttributeName: present}}
  AWS::DynamoDB::Table:
    values: {'ProvisionedThroughput.ReadCapacityUnits, ProvisionedThroughput.WriteCapacityUnits': {range: [0, null]}}
    rules:
      - when: {BillingMode: [PROVISIONED, null]}
        then: {ProvisionedThroughput: present, GlobalSecondaryIndexes.*.ProvisionedThroughput: present}
        help: give its capacity, or set BillingMode to PAY_PER_REQUEST
      - when: {BillingMode: PAY_PER_REQUEST}
        then: {ProvisionedThroughput.ReadCapacityUnits: 0, GlobalSecondaryIndexes.*.ProvisionedThroughput.ReadCapacityUnits: 0}
        help: a table that is paid by request has no ProvisionedThroughput
      - {when: {ImportSourceSpecification: absent}, then: {AttributeDefinitions: present}}
      - {at: SSESpecification, when: {KMSMasterKeyId: present}, then: {SSEType: present}}

- source: EC2 API reference (CreateSecurityGroup, IpPermission, AuthorizeSecurityGroupIngress)
  AWS::EC2::SecurityGroup:
    values:
      GroupName: {length: 255, pattern: '^(?!sg-)[A-Za-z0-9 ._:/()#,@\[\]+=&;{}!$*-]*$'}
      GroupDescription, SecurityGroupIngress.*.Description, SecurityGroupEgress.*.Description: &description
        length: 255
        characters: 'A-Za-z0-9 ._:/()#,@\[\]+=&;{}!$*-'
      SecurityGroupIngress.*.FromPort, SecurityGroupIngress.*.ToPort, SecurityGroupEgress.*.FromPort, SecurityGroupEgress.*.ToPort: &group-port {range: [-1, 65535]}
      SecurityGroupIngress.*.IpProtocol, SecurityGroupEgress.*.IpProtocol: &protocol
        pattern: '(?i)^(tcp|udp|icmp|icmpv6|all|-1|\d{1,3})$'
        says: tcp, udp, icmp, icmpv6, a protocol's number, or -1 for all
        doubtful: true
    rules:
      - &tcp-ports {at: 'SecurityGroupIngress.*, SecurityGroupEgress.*', when: {IpProtocol: [tcp, udp, TCP, UDP, 6, 17]}, then: {FromPort: present, ToPort: present}}
      - &icmp-codes {at: 'SecurityGroupIngress.*, SecurityGroupEgress.*', when: {IpProtocol: [icmp, 1]}, then: {FromPort: {range: [-1, 255]}, ToPort: {range: [-1, 255]}}}
      - &one-source {at: SecurityGroupIngress.*, atLeastOne: [CidrIp, CidrIpv6, SourcePrefixListId, SourceSecurityGroupId, SourceSecurityGroupName], doubtful: true}
      - &only-source {at: SecurityGroupIngress.*, atMostOne: [CidrIp, CidrIpv6, SourcePrefixListId, SourceSecurityGroupId], doubtful: true}
      - &one-destination {at: SecurityGroupEgress.*, exactlyOne: [CidrIp, CidrIpv6, DestinationPrefixListId, DestinationSecurityGroupId], doubtful: true}
      - {when: {SecurityGroupEgress: present}, then: {VpcId: present}}
  AWS::EC2::SecurityGroupIngress, AWS::EC2::SecurityGroupEgress:
    values: {Description: *description, 'FromPort, ToPort': *group-port, IpProtocol: *protocol, GroupId: {takes: [AWS::EC2::SecurityGroup id]}}
    rules: [{<<: *tcp-ports, at: ''}, {<<: *icmp-codes, at: ''}]
  AWS::EC2::SecurityGroupIngress:
    rules: [{<<: *one-source, at: '', doubtful: false}, {<<: *only-source, at: ''}, {atLeastOne: [GroupId, GroupName]}]
  AWS::EC2::SecurityGroupEgress: {rules: [{<<: *one-destination, at: '', doubtful: false}]}

- source: EC2 API reference (CreateVpc, CreateSubnet, CreateRoute, CreateNatGateway, CreateNetworkAclEntry, CreateFlowLogs, CreateVpcEndpoint)
  AWS::EC2::VPC:
    values: {CidrBlock: {prefixLength: [16, 28]}, InstanceTenancy: {enum: [default, dedicated, host]}}
    rules: [{exactlyOne: [CidrBlock, Ipv4IpamPoolId]}]
  AWS::EC2::VPCCidrBlock: {values: {CidrBlock: {prefixLength: [16, 28]}}}
  AWS::EC2::Subnet:
    values: {CidrBlock: {prefixLength: [16, 28]}}
    rules:
      - atLeastOne: [CidrBlock, Ipv4IpamPoolId, Ipv6CidrBlock, Ipv6IpamPoolId]
      - atMostOne: [AvailabilityZone, AvailabilityZoneId]
  AWS::EC2::Route:
    values: {GatewayId: {takes: [AWS::EC2::InternetGateway id, AWS::EC2::VPNGateway id, AWS::EC2::VPCEndpoint id], doubtful: true}}
    rules:
      - exactlyOne: [DestinationCidrBlock, DestinationIpv6CidrBlock, DestinationPrefixListId]
      - atMostOne: [GatewayId, NatGatewayId, TransitGatewayId, VpcPeeringConnectionId, EgressOnlyInternetGatewayId, VpcEndpointId, InstanceId]
      - atLeastOne: [GatewayId, NatGatewayId, TransitGatewayId, VpcPeeringConnectionId, EgressOnlyInternetGatewayId, VpcEndpointId,
          InstanceId, NetworkInterfaceId, CarrierGatewayId, CoreNetworkArn, LocalGatewayId, OdbNetworkArn]
  AWS::EC2::VPCGatewayAttachment: {rules: [{exactlyOne: [InternetGatewayId, VpnGatewayId]}]}
  AWS::EC2::PrefixList: {values: {Entries.*.Cidr: {format: ip-range}}}
  AWS::EC2::NetworkInterface: {rules: [{when: {PrivateIpAddress: present}, then: {PrivateIpAddresses.*.Primary: false}, doubtful: true}]}
  AWS::EC2::NatGateway:
    rules:
      - {when: {AvailabilityMode: [zonal, null]}, then: {SubnetId: present}}
      - {when: {AvailabilityMode: [zonal, null], ConnectivityType: [public, null]}, then: {AllocationId: present}}
      - {when: {ConnectivityType: private}, then: {AllocationId: absent}}
  AWS::EC2::NetworkAclEntry:
    values: {RuleNumber: {range: [1, 32766]}, Protocol: {range: [-1, 255]}, RuleAction: {enum: [allow, deny], ignoresCase: true}}
    rules:
      - exactlyOne: [CidrBlock, Ipv6CidrBlock]
      - {when: {Protocol: [6, 17]}, then: {PortRange: present}}
  AWS::EC2::FlowLog:
    values: {MaxAggregationInterval: {enum: [60, 600]}}
    rules:
      - {when: {LogDestinationType: s3}, then: {LogDestination: present, LogGroupName: absent}}
      - {when: {LogDestinationType: [cloud-watch-logs, null]}, then: {DeliverLogsPermissionArn: present}}
  AWS::EC2::VPCEndpoint: {rules: [{when: {VpcEndpointType: [Gateway, null]}, then: {SubnetIds: absent, SecurityGroupIds: absent}}]}
  AWS::EC2::DHCPOptions:
    values:
      NetbiosNodeType: {enum: [1, 2, 4, 8]}
      DomainNameServers, NetbiosNameServers, NtpServers: {count: 8}

- source: EC2 API reference (RunInstances, EbsBlockDevice, CreateVolume, CreateLaunchTemplate); EBS user guide, volume types
  AWS::EC2::Volume:
    values: {VolumeType: *volume-type, Size: {range: [1, 65536]}}
    rules:
      - atLeastOne: [Size, SnapshotId, SourceVolumeId]
      - atLeastOne: [AvailabilityZone, AvailabilityZoneId, SourceVolumeId]
      - &needs-iops {when: {VolumeType: [io1, io2]}, then: {Iops: present}}
      - &io1-iops {when: {VolumeType: io1}, then: {Iops: {range: [100, 64000]}}}
      - &io2-iops {when: {VolumeType: io2}, then: {Iops: {range: [100, 256000]}}}
      - &gp3-iops {when: {VolumeType: gp3}, then: {Iops: {range: [100, 80000]}}}
      - {when: {VolumeType: gp3}, then: {Throughput: {range: [125, 2000]}}}
      - &no-iops {when: {VolumeType: [gp2, sc1, st1, standard]}, then: {Iops: absent}, doubtful: true}
      - {when: {VolumeType: [gp2, io1, io2, sc1, st1, standard]}, then: {Throughput: absent}}
      - {when: {VolumeType: [sc1, st1]}, then: {Size: {range: [125, 16384]}}}
      - {when: {VolumeType: [io1, io2]}, then: {Size: {range: [4, null]}}}
  AWS::EC2::Instance:
    values:
      BlockDeviceMappings.*.Ebs.VolumeType: *volume-type
      BlockDeviceMappings.*.VirtualName: &ephemeral {pattern: '^ephemeral\d{1,2}$', says: ephemeral0 or another of ephemeral0 to ephemeral23, doubtful: true}
      IamInstanceProfile: {takes: [AWS::IAM::InstanceProfile name]}
    rules:
      - atLeastOne: [ImageId, LaunchTemplate]
      - {when: {NetworkInterfaces: present}, then: {SubnetId: absent, SecurityGroupIds: absent}, help: set it on the network interface}
      - {at: LaunchTemplate, exactlyOne: [LaunchTemplateId, LaunchTemplateName]}
      - &device {at: BlockDeviceMappings.*, atLeastOne: [Ebs, VirtualName, NoDevice], doubtful: true}
      - {<<: *needs-iops, at: BlockDeviceMappings.*.Ebs}
      - {<<: *io1-iops, at: BlockDeviceMappings.*.Ebs}
      - {<<: *io2-iops, at: BlockDeviceMappings.*.Ebs}
      - {<<: *gp3-iops, at: BlockDeviceMappings.*.Ebs}
      - {<<: *no-iops, at: BlockDeviceMappings.*.Ebs}
  AWS::EC2::LaunchTemplate:
    values:
      LaunchTemplateName: {length: [3, 128], characters: A-Za-z0-9()./_-}
      VersionDescription: {length: 255}
      LaunchTemplateData.BlockDeviceMappings.*.Ebs.VolumeType: *volume-type
      LaunchTemplateData.BlockDeviceMappings.*.VirtualName: *ephemeral
      LaunchTemplateData.IamInstanceProfile.Arn: {takes: [AWS::IAM::InstanceProfile arn]}
      LaunchTemplateData.IamInstanceProfile.Name: {takes: [AWS::IAM::InstanceProfile name]}
      LaunchTemplateData.MetadataOptions.HttpPutResponseHopLimit: {range: [1, 64]}
      LaunchTemplateData.MetadataOptions.HttpEndpoint, LaunchTemplateData.MetadataOptions.HttpTokens: *sure
    rules:
      - {<<: *device, at: LaunchTemplateData.BlockDeviceMappings.*}
      - {<<: *io1-iops, at: LaunchTemplateData.BlockDeviceMappings.*.Ebs, doubtful: true}
      - {<<: *io2-iops, at: LaunchTemplateData.BlockDeviceMappings.*.Ebs, doubtful: true}
      - {<<: *gp3-iops, at: LaunchTemplateData.BlockDeviceMappings.*.Ebs, doubtful: true}

- source: ECR API reference (CreateRepository, PutLifecyclePolicy)
  AWS::ECR::Repository:
    values:
      RepositoryName: {length: [2, 256], pattern: '^[a-z0-9]([a-z0-9._/-]*[a-z0-9])?$'}
      LifecyclePolicy.LifecyclePolicyText: {format: json}

- source: ECS API reference (CreateService, RegisterTaskDefinition); ECS developer guide, task sizes on Fargate
  AWS::ECS::Cluster: {values: {ClusterName: &ecs-name {length: 255, characters: A-Za-z0-9_-}}}
  AWS::ECS::CapacityProvider: {values: {AutoScalingGroupProvider.AutoScalingGroupArn: {takes: null}}}
  AWS::ECS::Service:
    values:
      ServiceName: *ecs-name
      CapacityProviderStrategy.*.Base: {range: [0, 100000]}
      CapacityProviderStrategy.*.Weight: {range: [0, 1000]}
      DesiredCount: {range: [0, null]}
      LoadBalancers.*.ContainerPort, ServiceConnectConfiguration.Services.*.ClientAliases.*.Port: {range: [0, 65535]}
      TaskDefinition: {takes: [AWS::ECS::TaskDefinition arn]}
    rules:
      - atMostOne: [LaunchType, CapacityProviderStrategy]
      - {when: {LaunchType: FARGATE, DeploymentController.Type: [ECS, CODE_DEPLOY, null]}, then: {NetworkConfiguration: present}}
      - {when: {LaunchType: FARGATE}, then: {SchedulingStrategy: REPLICA, PlacementConstraints: absent, PlacementStrategies: absent}}
      - {when: {DeploymentController.Type: [ECS, CODE_DEPLOY, null]}, then: {TaskDefinition: present}}
  AWS::ECS::TaskDefinition:
    values:
      Family, ContainerDefinitions.*.Name: *ecs-name
      ContainerDefinitions: {count: [1, null]}
      ContainerDefinitions.*.PortMappings.*.ContainerPort, ContainerDefinitions.*.PortMappings.*.HostPort: {range: [0, 65535]}
      ContainerDefinitions.*.HealthCheck.Interval: {range: [5, 300]}
      ContainerDefinitions.*.HealthCheck.Retries: {range: [1, 10]}
      ContainerDefinitions.*.HealthCheck.StartPeriod: {range: [0, 300]}
      EphemeralStorage.SizeInGiB: {range: [21, 200]}
      ExecutionRoleArn, TaskRoleArn: {takes: [AWS::IAM::Role arn, AWS::IAM::Role name]}
      NetworkMode: *sure
      RequiresCompatibilities: {uniqueItems: true, doubtful: true}
    rules:
      - then: {ContainerDefinitions: present}
      - {when: {RequiresCompatibilities.*: FARGATE}, then: {NetworkMode: {present: true, enum: [awsvpc]}, Cpu: present, Memory: present, PlacementConstraints: absent}}
      - {when: {RequiresCompatibilities.*: FARGATE, Cpu: {range: [1, null]}}, then: {Cpu: {enum: [256, 512, 1024, 2048, 4096, 8192, 16384, 32768]}}}
      - {when: {RequiresCompatibilities.*: FARGATE, Cpu: 256, Memory: {range: [1, null]}}, then: {Memory: [512, 1024, 2048]}}
      - {when: {RequiresCompatibilities.*: FARGATE, Cpu: 512}, then: {Memory: {range: [1024, 4096], multipleOf: 1024}}}
      - {when: {RequiresCompatibilities.*: FARGATE, Cpu: 1024}, then: {Memory: {range: [2048, 8192], multipleOf: 1024}}}
      - {when: {RequiresCompatibilities.*: FARGATE, Cpu: 2048}, then: {Memory: {range: [4096, 16384], multipleOf: 1024}}}
      - {when: {RequiresCompatibilities.*: FARGATE, Cpu: 4096}, then: {Memory: {range: [8192, 30720], multipleOf: 1024}}}
      - {when: {RequiresCompatibilities.*: FARGATE, Cpu: 8192}, then: {Memory: {range: [16384, 61440], multipleOf: 4096}}}
      - {when: {RequiresCompatibilities.*: FARGATE, Cpu: 16384}, then: {Memory: {range: [32768, 122880], multipleOf: 8192}}}
      - {when: {RequiresCompatibilities.*: FARGATE, ContainerDefinitions.*.LogConfiguration.LogDriver: awslogs}, then: {ExecutionRoleArn: present}}
      - {when: {ContainerDefinitions.*.Secrets: present}, then: {ExecutionRoleArn: present}}
      - {when: {RequiresCompatibilities.*: FARGATE}, then: {ContainerDefinitions.*.LogConfiguration.LogDriver: [awslogs, awsfirelens, splunk], ContainerDefinitions.*.Privileged: false}}
      - {at: ContainerDefinitions.*.LogConfiguration, when: {LogDriver: awslogs}, then: {Options.awslogs-group: present, Options.awslogs-region: present}}

- source: API references of EFS (CreateFileSystem) and EKS (CreateCluster, CreateNodegroup)
  AWS::EFS::FileSystem:
    values: {'PerformanceMode, ThroughputMode': *sure}
    rules:
      - {when: {ThroughputMode: provisioned}, then: {ProvisionedThroughputInMibps: present}}
      - {when: {KmsKeyId: present}, then: {Encrypted: {present: true, enum: [true]}}}
  AWS::EKS::Cluster: {values: {Name: *sure}}
  AWS::EKS::Nodegroup:
    values: {ScalingConfig.MaxSize: {range: [1, null]}, NodeRole: {takes: [AWS::IAM::Role arn]}, 'Taints.*.Key, Taints.*.Value': {length: 63}}

- source: ElastiCache API reference (CreateCacheCluster, CreateReplicationGroup)
  AWS::ElastiCache::CacheCluster:
    values:
      ClusterName: {length: 50, <<: &db-name {pattern: '^[A-Za-z](-?[A-Za-z0-9])*$', says: 'a letter and then letters, digits and single hyphens, with none at the end'}}
      CacheNodeType: &cache-node {pattern: '^cache\.[a-z0-9]+\.(micro|small|medium|large|\d*xlarge)$', says: a node type such as cache.t4g.small, doubtful: true}
      Engine: {enum: [memcached, redis, valkey], ignoresCase: true, doubtful: true}
    rules: [{when: {Engine: redis}, then: {NumCacheNodes: 1}}]
  AWS::ElastiCache::ReplicationGroup:
    values: {ReplicationGroupId: {length: 40, <<: *db-name}, CacheNodeType: *cache-node, NumCacheClusters: {range: [1, 6]}, ReplicasPerNodeGroup: {range: [0, 5]}}
    rules:
      - {when: {AuthToken: present}, then: {TransitEncryptionEnabled: true}}
      - {when: {Engine: valkey}, then: {TransitEncryptionEnabled: present}, doubtful: true}
      - {when: {AutomaticFailoverEnabled: true, NumNodeGroups: absent}, then: {NumCacheClusters: {range: [2, null]}}}

- source: Elastic Load Balancing API references (CreateLoadBalancer, CreateListener, CreateRule, CreateTargetGroup)
  AWS::ElasticLoadBalancing::LoadBalancer:
    values:
      LoadBalancerName: &elb-name {length: 32, pattern: '^[A-Za-z0-9]([A-Za-z0-9-]*[A-Za-z0-9])?$', says: 'letters, digits and hyphens, with no hyphen at either end'}
      Listeners.*.InstancePort, Listeners.*.LoadBalancerPort: &port {range: [1, 65535]}
      Listeners.*.Protocol, Listeners.*.InstanceProtocol: {enum: [HTTP, HTTPS, SSL, TCP], ignoresCase: true}
      HealthCheck.HealthyThreshold, HealthCheck.UnhealthyThreshold: &threshold {range: [2, 10]}
      HealthCheck.Interval: {range: [5, 300]}
      HealthCheck.Timeout: {range: [2, 60]}
    rules:
      - exactlyOne: [Subnets, AvailabilityZones]
      - {at: Listeners.*, when: {Protocol: [HTTPS, SSL]}, then: {SSLCertificateId: present}}
  AWS::ElasticLoadBalancingV2::LoadBalancer:
    values:
      Name: {length: 32, pattern: '^(?!internal-)[A-Za-z0-9]([A-Za-z0-9-]*[A-Za-z0-9])?$', says: 'letters, digits and hyphens, with no hyphen at either end and no "internal-" at the start'}
      IpAddressType, Scheme, Type: *sure
      LoadBalancerAttributes: {uniqueBy: Key}
    rules:
      - exactlyOne: [Subnets, SubnetMappings]
      - {when: {Type: [application, null]}, then: {Subnets: {count: [2, null]}, SubnetMappings: {count: [2, null]}}, doubtful: true, help: 'an application load balancer needs two zones, except on an Outpost or in a Local Zone'}
  AWS::ElasticLoadBalancingV2::Listener:
    values: {Port: *port, Protocol: *sure, Certificates: {count: 1}, DefaultActions.*.Order: &order {range: [1, 50000]},
      LoadBalancerArn: {takes: [AWS::ElasticLoadBalancingV2::LoadBalancer arn]}}
    rules:
      - {when: {Protocol: [HTTPS, TLS]}, then: {Certificates: present}}
      - {when: {Protocol: [HTTP, TCP, UDP, TCP_UDP]}, then: {Certificates: absent, SslPolicy: absent}}
      - {when: {Protocol: present}, then: {Port: present}}
      - &forward {at: DefaultActions.*, when: {Type: forward}, atLeastOne: [TargetGroupArn, ForwardConfig]}
      - &redirect {at: DefaultActions.*, when: {Type: redirect}, then: {RedirectConfig: present, RedirectConfig.StatusCode: [HTTP_301, HTTP_302],
          RedirectConfig.Protocol: [HTTP, HTTPS, '#{protocol}'], RedirectConfig.Host: {length: 128}, RedirectConfig.Path: {length: 128}, RedirectConfig.Query: {length: 128}}}
      - &fixed {at: DefaultActions.*, when: {Type: fixed-response}, then: {FixedResponseConfig: present, FixedResponseConfig.MessageBody: {length: 1024},
          FixedResponseConfig.StatusCode: {pattern: '^[245]\d\d$', says: 'a status of 2xx, 4xx or 5xx'}}}
      - &cognito {at: DefaultActions.*, when: {Type: authenticate-cognito}, then: {AuthenticateCognitoConfig: present}}
      - &oidc {at: DefaultActions.*, when: {Type: authenticate-oidc}, then: {AuthenticateOidcConfig: present}}
  AWS::ElasticLoadBalancingV2::ListenerRule:
    values:
      Priority, Actions.*.Order: *order
      Conditions.*.Field: {enum: [host-header, http-header, http-request-method, path-pattern, query-string, source-ip], doubtful: true}
      ListenerArn: {takes: [AWS::ElasticLoadBalancingV2::Listener arn]}
    rules: [{<<: *forward, at: Actions.*}, {<<: *redirect, at: Actions.*}, {<<: *fixed, at: Actions.*}, {<<: *cognito, at: Actions.*}, {<<: *oidc, at: Actions.*}]
  AWS::ElasticLoadBalancingV2::TargetGroup:
    values:
      Name: *elb-name
      Port, Targets.*.Port: *port
      HealthCheckIntervalSeconds: {range: [5, 300]}
      HealthCheckPath: {length: 1024, pattern: '^/', says: a path that starts with a slash}
      HealthCheckTimeoutSeconds: {range: [2, 120]}
      HealthyThresholdCount, UnhealthyThresholdCount: *threshold
      HealthCheckProtocol, Protocol, TargetType: *sure
      TargetGroupAttributes: {uniqueBy: Key}
    rules:
      - {when: {TargetType: lambda}, then: {Port: absent, Protocol: absent, VpcId: absent}}
      - {when: {TargetType: [instance, ip, alb, null]}, then: {Port: present, Protocol: present, VpcId: present}}
      - {when: {HealthCheckProtocol: TCP}, then: {HealthCheckPath: absent}}
      - {when: {Protocol: GENEVE}, then: {Port: 6081}}
      - {when: {Protocol: [HTTP, HTTPS]}, then: {HealthCheckProtocol: [HTTP, HTTPS]}}

- source: EventBridge API reference (PutRule, PutTargets, CreateEventBus); EventBridge user guide, quotas and event patterns
  AWS::Events::Rule:
    values:
      Name, Targets.*.Id: {length: 64, characters: A-Za-z0-9._-}
      Description: {length: 512}
      Targets: {count: 5}
      Targets.*.Arn: {takes: ['* arn']}
      Targets.*.Input: {length: 8192, format: json}
      Targets.*.RetryPolicy.MaximumEventAgeInSeconds: {range: [60, 86400]}
      Targets.*.RetryPolicy.MaximumRetryAttempts: {range: [0, 185]}
    rules:
      - atLeastOne: [EventPattern, ScheduleExpression]
      - {at: Targets.*, atMostOne: [Input, InputPath, InputTransformer]}
      - {then: {EventPattern.*: &not-empty {count: [1, null]}, EventPattern.detail.*: *not-empty}, help: an event pattern has no empty lists}
  AWS::Events::EventBus: {values: {Name: {length: 256, characters: A-Za-z0-9./_-}}}
  AWS::Scheduler::Schedule:
    values: {Name: *sure}
    rules:
      - {at: FlexibleTimeWindow, when: {Mode: FLEXIBLE}, then: {MaximumWindowInMinutes: present}}
      - {at: FlexibleTimeWindow, when: {Mode: 'OFF'}, then: {MaximumWindowInMinutes: absent}}

- source: IAM API reference (CreateRole, CreateUser, CreateGroup, CreatePolicy, CreateInstanceProfile); IAM user guide, quotas
  AWS::IAM::Role:
    values:
      RoleName: {length: 64, characters: &iam 'A-Za-z0-9+=,.@_-'}
      Description: {length: 1000, pattern: '^[\t\n\r\x20-\x7e\xa1-\xff]*$', says: text in Latin-1}
      MaxSessionDuration: {range: [3600, 43200]}
  AWS::IAM::User: {values: {UserName: {length: 64, characters: *iam}, Groups: {count: 10}, Groups.*: {takes: [AWS::IAM::Group name]}}}
  AWS::IAM::Group: {values: {GroupName: &iam-name {length: 128, characters: *iam}}}
  AWS::IAM::ManagedPolicy: {values: {ManagedPolicyName: *iam-name, Description: {length: 1000}}}
  AWS::IAM::InstanceProfile: {values: {InstanceProfileName: *iam-name, Roles: {count: 1}, Roles.*: &role-name {takes: [AWS::IAM::Role name]}},
    rules: [{then: {Roles: {count: [1, null]}}, doubtful: true}]}
  AWS::IAM::Role, AWS::IAM::User, AWS::IAM::Group, AWS::IAM::ManagedPolicy, AWS::IAM::InstanceProfile:
    values: {Path: {length: 512, pattern: '^/([!-~]+/)?$', says: a path that starts and ends with a slash}}
  AWS::IAM::Role, AWS::IAM::User, AWS::IAM::Group:
    values: {Policies.*.PolicyName: *iam-name, ManagedPolicyArns: {count: 25, doubtful: true}}
  AWS::IAM::Role, AWS::IAM::User: {values: {Tags: {count: 50, uniqueBy: Key}}}
  AWS::IAM::Policy, AWS::IAM::RolePolicy, AWS::IAM::UserPolicy, AWS::IAM::GroupPolicy: {values: {PolicyName: *iam-name}}
  AWS::IAM::Policy, AWS::IAM::ManagedPolicy:
    values: {Roles.*: *role-name, Users.*: {takes: [AWS::IAM::User name]}, Groups.*: {takes: [AWS::IAM::Group name]}}
  AWS::IAM::Policy: {rules: [{atLeastOne: [Roles, Users, Groups]}]}
  AWS::IAM::RolePolicy: {values: {RoleName: *role-name}}

- source: API references of IoT (CreateTopicRule), Kinesis (CreateStream), Data Firehose (CreateDeliveryStream) and KMS (CreateAlias, CreateKey)
  AWS::IoT::TopicRule: {values: {RuleName: {length: 128, characters: A-Za-z0-9_}}}
  AWS::Kinesis::Stream:
    values: {Name: *sure, RetentionPeriodHours: {range: [24, 8760]}, ShardCount: {range: [1, 100000]}}
    rules: [{when: {StreamModeDetails.StreamMode: ON_DEMAND}, then: {ShardCount: absent}}]
  AWS::KinesisFirehose::DeliveryStream:
    values:
      DeliveryStreamName: {length: 64, characters: A-Za-z0-9_.-}
      S3DestinationConfiguration.BufferingHints.IntervalInSeconds: {range: [0, 900]}
      S3DestinationConfiguration.BufferingHints.SizeInMBs: {range: [1, 128]}
    rules: [{when: {DeliveryStreamType: KinesisStreamAsSource}, then: {KinesisStreamSourceConfiguration: present}}]
  AWS::KMS::Alias:
    values: {AliasName: {pattern: '^alias/(?!aws/)[A-Za-z0-9:/_-]+$', says: '"alias/" and then a name that does not start with "aws/"'}}
  AWS::KMS::Key: {rules: [{when: {KeySpec: {except: [SYMMETRIC_DEFAULT]}}, then: {EnableKeyRotation: false}}]}

- source: Lambda API reference (CreateFunction, AddPermission, CreateEventSourceMapping, PublishLayerVersion); Lambda developer guide, quotas and environment variables
  AWS::Lambda::Function:
    values:
      FunctionName: {length: 64, characters: A-Za-z0-9_-}
      Code.S3Bucket: &bucket {characters: A-Za-z0-9._-}
      DeadLetterConfig.TargetArn: {takes: [AWS::SQS::Queue arn, AWS::SNS::Topic arn]}
      Environment.Variables:
        keys:
          pattern: '^[A-Za-z_][A-Za-z0-9_]*$'
          except: [_HANDLER, _X_AMZN_TRACE_ID, AWS_ACCESS_KEY, AWS_ACCESS_KEY_ID, AWS_DEFAULT_REGION, AWS_EXECUTION_ENV, AWS_LAMBDA_FUNCTION_MEMORY_SIZE,
            AWS_LAMBDA_FUNCTION_NAME, AWS_LAMBDA_FUNCTION_VERSION, AWS_LAMBDA_INITIALIZATION_TYPE, AWS_LAMBDA_LOG_GROUP_NAME,
            AWS_LAMBDA_LOG_STREAM_NAME, AWS_LAMBDA_RUNTIME_API, AWS_REGION, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN,
            LAMBDA_RUNTIME_DIR, LAMBDA_TASK_ROOT]
      Layers: {count: 5, uniqueItems: true}
      Layers.*: {takes: [AWS::Lambda::LayerVersion arn]}
      MemorySize: {range: [128, 32768]}
      Role: {takes: [AWS::IAM::Role arn], sure: true}
    rules:
      - {when: {CapacityProviderConfig: absent}, then: {MemorySize: {range: [null, 10240]}, Timeout: {range: [null, 900]}}}
      - {when: {PackageType: [Zip, null]}, then: {Runtime: present, Handler: present, Code.ImageUri: absent}, help: 'a function from an image has PackageType: Image'}
      - {when: {PackageType: Image}, then: {Code.ImageUri: present, Runtime: absent, Handler: absent, Layers: absent}}
      - {at: Code, exactlyOne: [S3Bucket, ZipFile, ImageUri]}
      - {at: LoggingConfig, when: {LogFormat: Text}, then: {ApplicationLogLevel: absent, SystemLogLevel: absent}}
      - {at: Code, when: {S3Bucket: present}, then: {S3Key: present}}
      - {when: {Code.ZipFile: present}, then: {Runtime: {pattern: '^(nodejs|python)', says: a runtime of Node.js or Python}}}
      - {when: {SnapStart.ApplyOn: PublishedVersions}, then: {Runtime: {pattern: '^(java|python|dotnet)', says: 'a runtime of Java, Python or .NET'}}, doubtful: true}
  AWS::Lambda::Permission:
    values:
      Action: {length: 256, pattern: '^(lambda:(\*|[A-Za-z]+)|\*)$', says: an action of Lambda such as lambda:InvokeFunction, doubtful: true}
      Principal: {length: 256}
      SourceArn: {takes: ['* arn']}
      SourceAccount: {pattern: '^\d{12}$', says: an account's number of twelve digits}
  AWS::Lambda::Alias: {values: {Name: {length: 128, pattern: '^(?![0-9]+$)[A-Za-z0-9_-]+$', says: 'letters, digits, "_" and "-", and not only digits'}}}
  AWS::Lambda::Url: {values: {TargetFunctionArn: {takes: null}}}
  AWS::Lambda::EventSourceMapping:
    values: {EventSourceArn: {takes: ['* arn']}, StartingPosition: *sure}
    rules:
      - atLeastOne: [EventSourceArn, SelfManagedEventSource]
      - {when: {StartingPosition: AT_TIMESTAMP}, then: {StartingPositionTimestamp: present}}
  AWS::Lambda::LayerVersion:
    values: {LayerName: {length: 140}, Description: {length: 256}, LicenseInfo: {length: 512}, CompatibleRuntimes: {count: 15}, Content.S3Bucket: *bucket}

- source: CloudWatch Logs API reference (CreateLogGroup, CreateLogStream, PutSubscriptionFilter)
  AWS::Logs::LogGroup: {values: {LogGroupName: {characters: 'A-Za-z0-9._/#-', takes: null}, RetentionInDays: *sure}}
  AWS::Logs::LogStream: {values: {LogStreamName: {length: 512, characters: '^:*'}}}
  AWS::Logs::SubscriptionFilter: {values: {DestinationArn: {takes: ['* arn']}}}

- source: OpenSearch Service API reference (CreateDomain)
  AWS::OpenSearchService::Domain, AWS::Elasticsearch::Domain:
    values: {DomainName: {length: [3, 28], pattern: '^[a-z][a-z0-9-]*$'}}

- source: RDS API reference (CreateDBInstance, CreateDBCluster); Redshift API reference (CreateCluster)
  AWS::RDS::DBInstance, AWS::DocDB::DBInstance, AWS::Neptune::DBInstance:
    values:
      DBInstanceIdentifier: {length: 63, <<: *db-name}
      DBInstanceClass:
        pattern: '^db\.(serverless|[a-z0-9-]+\.(micro|small|medium|large|\d*xlarge|metal[a-z0-9-]*)(\.[a-z0-9]+)*)$'
        says: an instance class such as db.t4g.medium
        doubtful: true
  AWS::RDS::DBCluster, AWS::DocDB::DBCluster, AWS::Neptune::DBCluster:
    values: {DBClusterIdentifier: {length: 63, <<: *db-name}, BackupRetentionPeriod: {range: [1, 35]}}
  AWS::RDS::DBInstance, AWS::RDS::DBCluster:
    values:
      EngineVersion: {length: 100, pattern: '^\d+(\.[\w-]+)*$', says: a version such as 8.0 or 16.4, doubtful: true}
      MasterUsername: {length: 128, pattern: '^[A-Za-z][A-Za-z0-9_$#.-]*$'}
      MasterUserPassword: {length: [8, 255], characters: '^/"@'}
      MonitoringInterval: {enum: [0, 1, 5, 10, 15, 30, 60]}
      PreferredBackupWindow: {pattern: '^\d\d?:\d\d-\d\d?:\d\d$', says: a time span such as 03:00-04:00}
      PreferredMaintenanceWindow: {pattern: '^[A-Za-z]{3}:\d\d?:\d\d-[A-Za-z]{3}:\d\d?:\d\d$', says: a time span such as sun:05:00-sun:06:00}
    rules:
      - {when: {ManageMasterUserPassword: true}, then: {MasterUserPassword: absent}}
      - {when: {MonitoringInterval: {range: [1, null]}}, then: {MonitoringRoleArn: present}, doubtful: true}
  AWS::RDS::DBInstance:
    values:
      BackupRetentionPeriod: {range: [0, 35]}
      Engine:
        enum: [aurora, aurora-mysql, aurora-postgresql, custom-oracle-ee, custom-oracle-ee-cdb, custom-oracle-se2, custom-oracle-se2-cdb,
          custom-sqlserver-dev, custom-sqlserver-ee, custom-sqlserver-se, custom-sqlserver-web, db2-ae, db2-ce, db2-se, docdb, mariadb, mysql,
          neptune, oracle-ee, oracle-ee-cdb, oracle-se, oracle-se1, oracle-se2, oracle-se2-cdb, postgres, sqlserver-dev-ee, sqlserver-ee,
          sqlserver-ex, sqlserver-se, sqlserver-web]
        ignoresCase: true
        doubtful: true
      PromotionTier: {range: [0, 15]}
      StorageType: {enum: [standard, gp2, gp3, io1, io2, aurora, aurora-iopt1], doubtful: true}
    rules:
      - when: &new-instance {DBClusterIdentifier: absent, DBSnapshotIdentifier: absent, DBClusterSnapshotIdentifier: absent, SourceDBInstanceIdentifier: absent,
          SourceDBClusterIdentifier: absent, SourceDbiResourceId: absent, SourceDBInstanceAutomatedBackupsArn: absent}
        then: {Engine: present, MasterUsername: present, AllocatedStorage: present, DBInstanceClass: present}
      - {when: *new-instance, atLeastOne: [MasterUserPassword, ManageMasterUserPassword, MasterUserAuthenticationType]}
      - {when: {<<: *new-instance, StorageType: [io1, io2]}, then: {Iops: present}}
      - {when: {Engine: [aurora-mysql, aurora-postgresql]}, then: {DBClusterIdentifier: present}}
      - {when: {MultiAZ: true}, then: {AvailabilityZone: absent}}
      - {when: {<<: *new-instance, KmsKeyId: present}, then: {StorageEncrypted: {present: true, enum: [true]}}, doubtful: true}
  AWS::RDS::DBCluster:
    values: {Engine: {enum: [aurora, aurora-mysql, aurora-postgresql, docdb, mysql, neptune, postgres], ignoresCase: true, doubtful: true}}
    rules:
      - {when: {Engine: [mysql, postgres], SnapshotIdentifier: absent, SourceDBClusterIdentifier: absent, SourceDbClusterResourceId: absent}, then: {AllocatedStorage: present, DBClusterInstanceClass: present}}
      - {when: {EngineMode: provisioned}, then: {ScalingConfiguration: absent}}
  AWS::RDS::GlobalCluster: {rules: [{exactlyOne: [Engine, SourceDBClusterIdentifier], doubtful: true}]}
  AWS::Redshift::Cluster:
    values:
      ClusterIdentifier: {length: 63, <<: *db-name}
      ClusterType: {enum: [single-node, multi-node]}
      NodeType: {pattern: '^[a-z0-9]+\.(large|xlplus|\d*xlarge)$', says: a node type such as ra3.large, doubtful: true}
    rules: [{when: {ClusterType: multi-node}, then: {NumberOfNodes: {present: true, range: [2, null]}}}]

- source: Route 53 API reference (ResourceRecordSet, HealthCheckConfig); Route 53 developer guide, supported record types
  AWS::Route53::RecordSet:
    values: {Name: {length: 1024}, TTL: {range: [0, 2147483647]}, Weight: {range: [0, 255]}}
    rules:
      - exactlyOne: [HostedZoneId, HostedZoneName]
      - &zone-dot {then: {HostedZoneName: {endsWith: .}}}
      - &alias-or-records {exactlyOne: [AliasTarget, ResourceRecords]}
      - &alias-ttl {when: {AliasTarget: present}, then: {TTL: absent}}
      - &records-ttl {when: {ResourceRecords: present}, then: {TTL: present}}
      - &weighted {when: {Weight: present}, then: {SetIdentifier: present}}
      - &failover {when: {Failover: present}, then: {SetIdentifier: present}}
      - &a {when: {Type: A}, then: {ResourceRecords.*: {format: ipv4-address}}}
      - &aaaa {when: {Type: AAAA}, then: {ResourceRecords.*: {format: ipv6-address}}}
      - &cname {when: {Type: CNAME}, then: {ResourceRecords: {count: 1}}}
      - &mx {when: {Type: MX}, then: {ResourceRecords.*: {pattern: '^\d+\s+\S+\s*$', says: 'a priority and a host, such as "10 mail.example.com"'}}}
      - &txt {when: {Type: [TXT, SPF]}, then: {ResourceRecords.*: {pattern: '^\s*("(\\.|[^"\\]){0,255}"\s*)+$', says: text in double quotes of up to 255 characters each}}}
      - &caa {when: {Type: CAA}, then: {ResourceRecords.*: {pattern: '^\d+\s+\w+\s+".*"\s*$', says: 'flags, a tag and a quoted value, such as 0 issue "amazon.com"'}}}
  AWS::Route53::RecordSetGroup:
    rules:
      - atMostOne: [HostedZoneId, HostedZoneName]
      - {when: {HostedZoneId: absent, HostedZoneName: absent, RecordSets.0.HostedZoneId: absent, RecordSets.0.HostedZoneName: absent}, atLeastOne: [HostedZoneId, HostedZoneName], doubtful: true}
      - *zone-dot
      - [{<<: *alias-or-records, at: RecordSets.*}, {<<: *alias-ttl, at: RecordSets.*}, {<<: *records-ttl, at: RecordSets.*}]
      - [{<<: *weighted, at: RecordSets.*}, {<<: *failover, at: RecordSets.*}, {<<: *a, at: RecordSets.*}, {<<: *aaaa, at: RecordSets.*}]
      - [{<<: *cname, at: RecordSets.*}, {<<: *mx, at: RecordSets.*}, {<<: *txt, at: RecordSets.*}, {<<: *caa, at: RecordSets.*}]
  AWS::Route53::HealthCheck:
    rules: [{at: HealthCheckConfig, when: {Type: CLOUDWATCH_METRIC}, then: {AlarmIdentifier: present}}]

- source: S3 user guide (bucket naming rules, Object Ownership, lifecycle, replication, Object Lock)
  AWS::S3::Bucket:
    values:
      BucketName:
        length: [3, 63]
        pattern: '^(?!.*\.\.)(?!\d+\.\d+\.\d+\.\d+$)[a-z0-9][a-z0-9.-]*[a-z0-9]$'
        says: a name that starts and ends with a letter or digit, has no two dots in a row, and is no IP address
        takes: null
      LifecycleConfiguration.Rules.*.Id, ReplicationConfiguration.Rules.*.Id: {length: 255}
      NotificationConfiguration.LambdaConfigurations.*.Function: {takes: ['* arn']}
      NotificationConfiguration.QueueConfigurations.*.Queue: {takes: [AWS::SQS::Queue arn]}
      NotificationConfiguration.TopicConfigurations.*.Topic: {takes: [AWS::SNS::Topic arn]}
      ObjectLockConfiguration.ObjectLockEnabled: {enum: [Enabled]}
      OwnershipControls.Rules: {count: [1, 1]}
      ReplicationConfiguration.Role: {takes: [AWS::IAM::Role arn]}
      ReplicationConfiguration.Rules.*.Destination.Bucket: {takes: [AWS::S3::Bucket arn]}
      ReplicationConfiguration.Rules.*.Destination.AccessControlTranslation.Owner: {enum: [Destination]}
      Tags: {uniqueBy: Key}
    rules:
      - when: {AccessControl: [AuthenticatedRead, AwsExecRead, LogDeliveryWrite, PublicRead, PublicReadWrite]}
        then: {OwnershipControls: present, OwnershipControls.Rules.*.ObjectOwnership: [ObjectWriter, BucketOwnerPreferred]}
        help: a bucket takes no ACL unless its ObjectOwnership is ObjectWriter or BucketOwnerPreferred; a bucket policy is the usual way
      - {when: {ReplicationConfiguration: present, ObjectLockEnabled: [false, null]}, then: {VersioningConfiguration.Status: {present: true, enum: [Enabled]}}}
      - at: LifecycleConfiguration.Rules.*
        atLeastOne: [AbortIncompleteMultipartUpload, ExpirationDate, ExpirationInDays, ExpiredObjectDeleteMarker, NoncurrentVersionExpiration,
          NoncurrentVersionExpirationInDays, NoncurrentVersionTransition, NoncurrentVersionTransitions, Transition, Transitions]
      - {at: WebsiteConfiguration, when: {RedirectAllRequestsTo: present}, then: {IndexDocument: absent, ErrorDocument: absent, RoutingRules: absent}}
      - {at: IntelligentTieringConfigurations.*.Tierings.*, when: {AccessTier: ARCHIVE_ACCESS}, then: {Days: {range: [90, 730]}}}
      - {at: IntelligentTieringConfigurations.*.Tierings.*, when: {AccessTier: DEEP_ARCHIVE_ACCESS}, then: {Days: {range: [180, 730]}}}
  AWS::S3::BucketPolicy: {values: {Bucket: {takes: [AWS::S3::Bucket name, AWS::S3Express::DirectoryBucket name]}}}

- source: Secrets Manager API reference (CreateSecret, GetRandomPassword)
  AWS::SecretsManager::Secret:
    values: {Name: {length: 512, characters: A-Za-z0-9/_+=.@!-}, GenerateSecretString.PasswordLength: {range: [1, 4096]}, GenerateSecretString.SecretStringTemplate: {format: json}}
    rules:
      - atMostOne: [SecretString, GenerateSecretString]
      - {at: GenerateSecretString, when: {SecretStringTemplate: present}, then: {GenerateStringKey: present}}
      - {at: GenerateSecretString, when: {GenerateStringKey: present}, then: {SecretStringTemplate: present}}

- source: API references of SNS (CreateTopic, Subscribe) and SQS (CreateQueue)
  AWS::SNS::Topic:
    values:
      TopicName: {length: 256, <<: &fifo-name {pattern: '^[A-Za-z0-9_-]+(\.fifo)?$', says: 'letters, digits, "_" and "-", and at most ".fifo" after them'}}
      Subscription.*.Protocol: &sns-protocol {enum: [application, email, email-json, firehose, http, https, lambda, sms, sqs], ignoresCase: true, doubtful: true}
    rules:
      - {when: {FifoTopic: true}, then: {TopicName: {endsWith: .fifo}}}
      - {when: {TopicName: {endsWith: .fifo}}, then: {FifoTopic: {present: true, enum: [true]}}}
      - &sns-endpoint {at: Subscription.*, when: {Protocol: [firehose, lambda, sqs]}, then: {Endpoint: {present: true, takes: ['* arn']}}}
  AWS::SNS::Subscription:
    values: {Protocol: *sns-protocol, TopicArn: {takes: [AWS::SNS::Topic arn]}}
    rules: [{<<: *sns-endpoint, at: ''}, {when: {Protocol: firehose}, then: {SubscriptionRoleArn: present}}]
  AWS::SNS::TopicPolicy: {values: {Topics.*: {takes: [AWS::SNS::Topic arn]}}}
  AWS::SQS::Queue:
    values:
      QueueName: {length: 80, <<: *fifo-name}
      DeduplicationScope: {enum: [messageGroup, queue]}
      DelaySeconds: {range: [0, 900]}
      KmsMasterKeyId: {characters: 'A-Za-z0-9:/_-', doubtful: true}
      FifoThroughputLimit: {enum: [perQueue, perMessageGroupId]}
      KmsDataKeyReusePeriodSeconds: {range: [60, 86400]}
      MaximumMessageSize: {range: [1024, 1048576]}
      MessageRetentionPeriod: {range: [60, 1209600]}
      ReceiveMessageWaitTimeSeconds: {range: [0, 20]}
      VisibilityTimeout: {range: [0, 43200]}
    rules:
      - {when: {FifoQueue: true}, then: {QueueName: {endsWith: .fifo}}}
      - {when: {QueueName: {endsWith: .fifo}}, then: {FifoQueue: {present: true, enum: [true]}}}
      - {when: {ContentBasedDeduplication: true}, then: {FifoQueue: {present: true, enum: [true]}}}
      - {when: {SqsManagedSseEnabled: true}, then: {KmsMasterKeyId: absent}}
      - then: {RedrivePolicy.deadLetterTargetArn: {takes: [AWS::SQS::Queue arn]}, RedrivePolicy.maxReceiveCount: {range: [1, 1000]}}
  AWS::SQS::QueuePolicy: {values: {Queues.*: {takes: [AWS::SQS::Queue url, AWS::SQS::Queue name]}}}

- source: Step Functions API reference (CreateStateMachine)
  AWS::StepFunctions::StateMachine:
    values: {StateMachineName: {characters: '^\s<>{}\[\]?*"#%\\^|~`$&,;:/'}}
    rules: [{exactlyOne: [Definition, DefinitionString, DefinitionS3Location]}]

- source: Systems Manager API reference (PutParameter, CreateAssociation, CreateDocument); its user guide, document schemas
  AWS::SSM::Parameter:
    values:
      Name:
        length: 1011
        pattern: '^ *(?!/?(?i:aws|ssm))(/[A-Za-z0-9_./-]+|[A-Za-z0-9_.-]+) *$'
        says: a name that starts with a slash if it has one, and not with "aws" or "ssm"
        doubtful: true
      Description: {length: 1024}
      Value: {length: [1, 8192]}
    rules: [{when: {Tier: Standard}, then: {Value: {length: 4096}}}]
  AWS::SSM::Association: {values: {Name: {length: 200, characters: 'A-Za-z0-9_.:/-'}, Targets.*.Key: {length: 163}}}
  AWS::SSM::MaintenanceWindow, AWS::SSM::MaintenanceWindowTarget, AWS::SSM::MaintenanceWindowTask:
    values: {Name: {length: [3, 128], characters: A-Za-z0-9_.-}, Description: {length: 128}}
  AWS::SSM::MaintenanceWindow: {values: {Cutoff: {range: [0, 23]}, Duration: {range: [1, 24]}}}
  AWS::SSM::MaintenanceWindowTarget: {values: {OwnerInformation: {length: 128}, Targets.*.Key: {length: 163}}}
  AWS::SSM::MaintenanceWindowTask:
    values: {MaxConcurrency: {pattern: '^[1-9]\d*%?$', says: a number or a percentage above 0}, Targets.*.Key: {length: 163}}
  AWS::SSM::Document:
    rules:
      - {when: {DocumentType: [Command, null]}, then: {Content.schemaVersion: {present: true, enum: ['1.2', '2.0', '2.2']}}, doubtful: true}
      - {when: {DocumentType: Automation}, then: {Content.schemaVersion: {present: true, enum: ['0.3']}}, doubtful: true}

- source: WAFV2 API reference (CreateWebACL, CreateIPSet)
  AWS::WAFv2::WebACL, AWS::WAFv2::RuleGroup:
    values: {Name: *sure, 'VisibilityConfig.MetricName': {characters: 'A-Za-z0-9_#:./-'}}
  AWS::WAFv2::WebACL:
    values: {'Rules.*.Statement.ManagedRuleGroupStatement.VendorName': {length: 128}}
    rules: [{at: Rules.*, exactlyOne: [Action, OverrideAction]}, {at: DefaultAction, exactlyOne: [Allow, Block]}]
  AWS::WAFv2::IPSet: {values: {Addresses.*: {format: ip-range}}}

- source: API references of Backup (BackupSelection), Batch (ContainerProperties), Cloud Map and Elastic Beanstalk (CreateApplication, CreateEnvironment)
  AWS::Backup::BackupSelection:
    values:
      BackupSelection.SelectionName: {length: 50, characters: 'A-Za-z0-9_.:-', doubtful: true}
      BackupSelection.ListOfTags.*.ConditionType: {enum: [STRINGEQUALS], ignoresCase: true}
  AWS::Batch::JobDefinition:
    values: {'ContainerProperties.ExecutionRoleArn, ContainerProperties.JobRoleArn': {takes: [AWS::IAM::Role arn, AWS::IAM::Role name]}}
  AWS::ElasticBeanstalk::*: {values: {ApplicationName: {length: 100}, Description: {length: 200}}}
  AWS::ElasticBeanstalk::Environment: {values: {EnvironmentName: {length: [4, 40], characters: A-Za-z0-9-}}}
  AWS::ServiceDiscovery::PrivateDnsNamespace: {values: {Vpc: {takes: [AWS::EC2::VPC id]}}, rules: [{then: {Vpc: present}, doubtful: true}]}

- source: API references of Glue (CreateJob), Kendra (CreateIndex), Resource Groups (CreateGroup), SageMaker (CreateModel, CreateNotebookInstance) and Service Catalog (CreateConstraint)
  AWS::Glue::Job:
    values:
      Name: {length: 255}
      Command.PythonVersion: {pattern: '^[23](\.\d+)?$', says: '2, 3 or a version such as 3.9'}
      GlueVersion: {length: 255, pattern: '^\w+(\.\w+)*$', says: a version such as 5.0}
  AWS::Kendra::Index: {values: {Name: {pattern: '^[A-Za-z0-9][A-Za-z0-9_-]*$'}}}
  AWS::ResourceGroups::Group: {values: {Name: {characters: A-Za-z0-9_.-}}}
  AWS::SageMaker::Model: {values: {VpcConfig.SecurityGroupIds: {count: [1, 5]}, VpcConfig.Subnets: {count: [1, 16]}}}
  AWS::SageMaker::NotebookInstance:
    values: {NotebookInstanceName: {length: 63, characters: A-Za-z0-9-}, VolumeSizeInGB: {range: [5, 16384]}}
  AWS::ServiceCatalog::LaunchRoleConstraint: {rules: [{exactlyOne: [LocalRoleName, RoleArn]}]}

- source: What the constructs of aws-cdk-lib 2.278 write
  AWS::Batch::ComputeEnvironment: {values: {Type: {ignoresCase: true}}}
  AWS::ECS::TaskDefinition:
    values:
      ContainerDefinitions.*.LogConfiguration.LogDriver: {enum: [awsfirelens, awslogs, fluentd, gelf, journald, json-file, none, splunk, syslog], doubtful: true}
  AWS::S3Files::FileSystem: {values: {Bucket: {takes: [AWS::S3::Bucket arn], doubtful: true}}}

# ======== Retired, as of the catalog's date

- source: Lambda developer guide, deprecated runtimes. Later ones can be created until February 2027
  AWS::Lambda::Function:
    values:
      Runtime:
        retired:
          - {enum: [nodejs, nodejs4.3, nodejs4.3-edge, nodejs6.10, nodejs8.10, nodejs10.x, nodejs12.x, nodejs14.x], help: use nodejs24.x}
          - {enum: [python2.7, python3.6, python3.7], help: use python3.14}
          - {enum: [dotnetcore1.0, dotnetcore2.0, dotnetcore2.1, dotnetcore3.1], help: use dotnet10}
          - {enum: [ruby2.5, ruby2.7], help: use ruby4.0}
          - {enum: [java8], help: use java25}
          - {enum: [go1.x, provided], help: use provided.al2023}

- source: The release calendars of RDS, Aurora and EKS (versions past the end of extended support)
  AWS::RDS::DBInstance, AWS::RDS::DBCluster:
    values:
      Engine: {retired: [{enum: [aurora], help: use aurora-mysql}, {enum: [oracle-se, oracle-se1], help: use oracle-se2}]}
    rules:
      - {when: {Engine: {enum: [mysql], ignoresCase: true}}, then: {EngineVersion: {retired: [{pattern: '^5\.[1-6](\.|$)', help: use 8.4}]}}}
      - {when: {Engine: [postgres, aurora-postgresql]}, then: {EngineVersion: {retired: [{pattern: '^(9|10)(\.|$)', help: use 17}]}}}
      - {when: {Engine: mariadb}, then: {EngineVersion: {retired: [{pattern: '^10\.[0-3](\.|$)', help: use 11.4}]}}}
  AWS::RDS::DBCluster:
    values: {EngineMode: {retired: [{enum: [serverless], help: use ServerlessV2ScalingConfiguration}, {enum: [multimaster], help: use provisioned}]}}
  AWS::EKS::Cluster:
    values: {Version: {retired: [{pattern: '^1\.(1\d|2\d|30)$', help: use a version that EKS still supports}]}}

- source: Each service's notice of the end of its support
  AWS::OpsWorks::*, AWS::OpsWorksCM::*: {retired: May 2024}
  AWS::NimbleStudio::*: {retired: June 2024}
  AWS::IoTThingsGraph::*: {retired: November 2022}
  AWS::QLDB::*: {retired: July 2025}
  AWS::RoboMaker::*: {retired: September 2025}
  AWS::AppTest::*, AWS::Evidently::*, AWS::IoTFleetHub::*, AWS::LookoutMetrics::*, AWS::LookoutVision::*: {retired: October 2025}
  AWS::MediaStore::*: {retired: November 2025}
  AWS::IoTAnalytics::*: {retired: December 2025}
  AWS::KinesisAnalytics::*: {retired: January 2026}
  AWS::Inspector::*, AWS::IoTEvents::*, AWS::Panorama::*, AWS::SimSpaceWeaver::*, AWS::VoiceID::*: {retired: May 2026}
  AWS::AppMesh::*: {retired: September 2026}
