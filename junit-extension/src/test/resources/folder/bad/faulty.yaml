Resources:
  A: {Type: Custom::T, DependsOn: B}
