Resources:
  A: {Type: A::B::Any, DependsOn: B}
