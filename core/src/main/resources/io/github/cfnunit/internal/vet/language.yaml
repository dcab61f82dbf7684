# What the template language itself allows where, as JSON Schema. Properties come from the catalog.
additionalProperties: false
properties:
  AWSTemplateFormatVersion: {}
  Description: {}
  Metadata: {}
  Transform: {}
  Hooks: {}
  Globals: {}
  Rules: {}
  Conditions: {type: object}
  Mappings: {type: object, additionalProperties: {type: object}}
  Parameters:
    type: object
    additionalProperties:
      additionalProperties: false
      properties:
        Type: {}
        Default: {}
        Description: {}
        AllowedValues: {}
        AllowedPattern: {}
        ConstraintDescription: {}
        NoEcho: {type: boolean}
        MinLength: {type: number}
        MaxLength: {type: number}
        MinValue: {type: number}
        MaxValue: {type: number}
  Resources:
    type: object
    additionalProperties:
      additionalProperties: false
      properties:
        Type: {type: string}
        Properties: {type: object}
        Condition: {type: string}
        DependsOn: {}
        Metadata: {type: object}
        DeletionPolicy: {type: string, enum: [Delete, Retain, RetainExceptOnCreate, Snapshot]}
        UpdateReplacePolicy: {type: string, enum: [Delete, Retain, Snapshot]}
        CreationPolicy:
          additionalProperties: false
          properties:
            AutoScalingCreationPolicy: {type: object}
            ResourceSignal: {type: object}
            StartFleet: {type: boolean}
        UpdatePolicy:
          properties:
            AutoScalingReplacingUpdate: {type: object}
            AutoScalingRollingUpdate: {type: object}
            AutoScalingScheduledAction: {type: object}
            CodeDeployLambdaAliasUpdate: {type: object}
            EnableVersionUpgrade: {type: boolean}
            UseOnlineResharding: {type: boolean}
        Version: {}
        Description: {}
        Connectors: {}
        IgnoreGlobals: {}
  Outputs:
    type: object
    additionalProperties:
      additionalProperties: false
      properties:
        Value: {type: string}
        Description: {type: string}
        Export: {additionalProperties: false, properties: {Name: {type: string}}}
        Condition: {type: string}
# An IAM policy, which the catalog takes for free JSON.
policy:
  additionalProperties: false
  properties:
    Version: {}
    Id: {}
    Statement: {$ref: '#/statement'}
statement:
  type: [object, array]
  items: {$ref: '#/statement'}
  additionalProperties: false
  properties:
    Sid: {}
    Effect: {type: string, enum: [Allow, Deny]}
    Principal: {$ref: '#/principal'}
    NotPrincipal: {$ref: '#/principal'}
    Action: {}
    NotAction: {}
    Resource: {}
    NotResource: {}
    Condition: {}
principal:
  type: [object, string]
  additionalProperties: false
  properties: {AWS: {}, Service: {}, Federated: {}, CanonicalUser: {}}
