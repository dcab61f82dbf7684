package io.github.cfnunit.lint.internal.rules.links;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class EcsServiceTest {
  private static final String RULE = "ecs-service";

  @Test
  void theNetworkFollowsTheTasksMode() {
    checkOnly(
        RULE,
        """
        Resources:
          Own: {Type: AWS::ECS::TaskDefinition, Properties: {NetworkMode: awsvpc}}
          Bridged: {Type: AWS::ECS::TaskDefinition}
          A: {Type: AWS::ECS::Service, Properties: {TaskDefinition: !Ref Own, NetworkConfiguration: {AwsvpcConfiguration: {}}}}
          B: {Type: AWS::ECS::Service, Properties: {TaskDefinition: !Ref Own}} # <- error: Own is in awsvpc mode, so its service needs a NetworkConfiguration
          C: {Type: AWS::ECS::Service, Properties: {TaskDefinition: !Ref Bridged}}
          D: {Type: AWS::ECS::Service, Properties: {TaskDefinition: !Ref Bridged, LaunchType: FARGATE}} # <- error: Fargate runs only tasks in awsvpc mode, and Bridged is not in it
          E: {Type: AWS::ECS::Service, Properties: {TaskDefinition: !Ref Bridged, NetworkConfiguration: {AwsvpcConfiguration: {}}}} # <- error: a NetworkConfiguration is only for tasks in awsvpc mode, and Bridged is not in it
        """);
  }

  @Test
  void aLoadBalancerNamesAContainerItsPortAndAFittingGroup() {
    checkOnly(
        RULE,
        """
        Resources:
          Task:
            Type: AWS::ECS::TaskDefinition
            Properties:
              ContainerDefinitions: [{Name: web, PortMappings: [{ContainerPort: 80}]}, {Name: log, PortMappings: [{ContainerPort: 81}]}]
          Hosts: {Type: AWS::ElasticLoadBalancingV2::TargetGroup}
          Addresses: {Type: AWS::ElasticLoadBalancingV2::TargetGroup, Properties: {TargetType: ip}}
          S:
            Type: AWS::ECS::Service
            Properties:
              TaskDefinition: !Ref Task
              LoadBalancers:
                - {ContainerName: web, ContainerPort: 80, TargetGroupArn: !Ref Hosts}
                - {ContainerName: app, ContainerPort: 80} # <- error: Task has no container named "app"
                - {ContainerName: web, ContainerPort: 81} # <- error: the container "web" of Task maps no port 81
                - {TargetGroupArn: !Ref Addresses} # <- error: Task is not in awsvpc mode, so the TargetType of Addresses must be instance
        """);
  }
}
