package io.github.cfnunit.lint.internal.rules.settings;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class EcsTaskTest {
  private static final String RULE = "ecs-task";

  @Test
  void containersFitTheTask() {
    checkOnly(
        RULE,
        """
        Resources:
          T:
            Type: AWS::ECS::TaskDefinition
            Properties:
              NetworkMode: awsvpc
              Cpu: 256 # <- error: the task has 256 CPU units, and its containers ask for 300
              Memory: 512
              Volumes: [{Name: data}]
              ContainerDefinitions:
                - {Name: a, Cpu: 200, Memory: 512, PortMappings: [{ContainerPort: 80, HostPort: 80}], MountPoints: [{SourceVolume: data}]}
                - Name: b
                  Cpu: 100
                  Essential: false
                  Memory: 513 # <- error: the container asks for 513 MiB, and its task has 512
                  PortMappings: [{ContainerPort: 81, HostPort: 80}] # <- error: HostPort is 80, and in awsvpc mode must be the ContainerPort, 81
                  MountPoints: [{SourceVolume: logs}] # <- error: the task has no volume named "logs"
                  DependsOn: [{ContainerName: a}, {ContainerName: c}] # <- error: the task has no container named "c"
        """);
  }

  @Test
  void oneContainerIsEssentialAndEachHasMemory() {
    checkOnly(
        RULE,
        """
        Resources:
          T:
            Type: AWS::ECS::TaskDefinition
            Properties:
              ContainerDefinitions: # <- error: no container is essential, and a task needs one that is
                - {Essential: false, MemoryReservation: 64, PortMappings: [{ContainerPort: 81, HostPort: 80}]}
                - {Essential: false} # <- error: a container needs Memory or MemoryReservation unless its task has Memory
        """);
  }
}
