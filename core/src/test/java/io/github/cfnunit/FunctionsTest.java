package io.github.cfnunit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      !Ref Text => 'hello'
      !Ref List => ['a','b','c']
      !Ref Open => {'Ref':'Open'}
      !Ref Other => {'Ref':'Other'}
      !Ref AWS::NoValue => absent
      !Ref AWS::StackId => {'Ref':'AWS::StackId'}
      {Ref: !Join ['', [Oth, er]]} => {'Ref':'Other'}
      [1, !Ref AWS::NoValue, 2] => [1,2]
      !GetAtt Other.Outputs.A.B => {'Fn::GetAtt':['Other','Outputs.A.B']}
      {Fn::GetAtt: Other.TopicName} => {'Fn::GetAtt':['Other','TopicName']}
      !GetAtt [!Sub Other, !Ref Text] => {'Fn::GetAtt':['Other','hello']}
      !Sub '${AWS::StackName}/${AWS::Region}/${AWS::AccountId}' => 'test-stack/us-east-1/123456789012'
      !Sub '${!Text} ${Text} ${unclosed' => '${Text} hello ${unclosed'
      !Sub ['${Text}-${N}', {Text: own, N: 5}] => 'own-5'
      !Sub '${Text} ${!x} ${Other.TopicName}' => {'Fn::Sub':'hello ${!x} ${Other.TopicName}'}
      !Sub ['${A}${B}', {A: '${raw}', B: !ImportValue e}] => {'Fn::Sub':['${!raw}${B}',{'B':{'Fn::ImportValue':'e'}}]}
      !Join ['-', [a, !Ref AWS::NoValue, 1, true]] => 'a-1-true'
      !Join ['-', [!Ref AWS::NoValue]] => ''
      !Join ['', [!Ref Text, !Ref Other]] => {'Fn::Join':['',['hello',{'Ref':'Other'}]]}
      !Split ['|', 'a|| b|'] => ['a','',' b','']
      !Split [',', ''] => ['']
      !Select ['1', !Ref List] => 'b'
      !Select [0, [!Ref Other, x]] => {'Ref':'Other'}
      !Select [1, [!Ref AWS::NoValue, x]] => 'x'
      {Fn::Length: !Ref Blank} => 1
      {Fn::Length: [!Ref Other, x]} => 2
      !FindInMap [Sizes, dev, Memory] => 128
      !FindInMap [Sizes, dev, Names] => ['x','y']
      !FindInMap [Sizes, yes, Memory] => 1
      !FindInMap [Sizes, prod, Memory, DefaultValue: 5] => 5
      !FindInMap [Sizes, dev, Disk, DefaultValue: !Ref AWS::NoValue] => absent
      !FindInMap [Sizes, dev, Memory, DefaultValue: !Select [9, []]] => 128
      !FindInMap [Sizes, !Ref Open, Memory] => {'Fn::FindInMap':['Sizes',{'Ref':'Open'},'Memory']}
      !If [Always, a, !Ref Nothing] => 'a'
      !If [Never, !Select [5, []], b] => 'b'
      !Base64 é => 'w6k='
      {Fn::ToJsonString: {b: !Ref List, a: [1, true, null]}} => '{\\'b\\':[\\'a\\',\\'b\\',\\'c\\'],\\'a\\':[1,true,null]}'
      {Fn::ToJsonString: [!Ref Other]} => {'Fn::ToJsonString':[{'Ref':'Other'}]}
      !GetAZs '' => ['us-east-1a','us-east-1b','us-east-1c']
      !GetAZs eu-west-2 => ['eu-west-2a','eu-west-2b','eu-west-2c']
      !Cidr [10.0.0.0/16, 2, 8] => ['10.0.0.0/24','10.0.1.0/24']
      !Cidr [192.168.0.9/24, '2', '5'] => ['192.168.0.0/27','192.168.0.32/27']
      !Cidr ['2001:db8:0:ff00::/56', 2, 64] => ['2001:db8:0:ff00:0:0:0:0/64','2001:db8:0:ff01:0:0:0:0/64']
      !GetStackOutput {StackName: !Ref Text, OutputName: O} => {'Fn::GetStackOutput':{'StackName':'hello','OutputName':'O'}}
      !Transform {Name: AWS::Include, Parameters: {Location: !Ref Text}} => {'Fn::Transform':{'Name':'AWS::Include','Parameters':{'Location':'hello'}}}
      {Condition: {StringEquals: {a: b}}} => {'Condition':{'StringEquals':{'a':'b'}}}
      {Condition: NotACondition} => {'Condition':'NotACondition'}
      '{{resolve:ssm:/a}}' => '{{resolve:ssm:/a}}'
      """)
  void resolves(String expression, String expected) {
    assertThat(Fixtures.valueOf(expression, Inputs.none())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      !Ref Txet => unresolved-identifier: no parameter or resource is named Txet
      !GetAtt Text.Arn => unresolved-identifier: no resource is named Text
      !If [Sometimes, a, b] => unresolved-identifier: no condition is named Sometimes
      !FindInMap [Size, dev, Memory, DefaultValue: 1] => unresolved-identifier: no mapping is named Size
      !FindInMap [Sizes, prod, Memory] => missing-mapping-key: mapping Sizes has no key "prod"
      !FindInMap [Sizes, !Ref Open, Disk] => missing-mapping-key: no row of mapping Sizes has the key "Disk"
      !FindInMap [Sizes, !Ref Other, Memory, DefaultValue: 1] => invalid-function: a key of Fn::FindInMap cannot come from a Ref to Other, which is known only at deployment
      !FindInMap [Sizes, !Ref List, Memory] => invalid-function: a key of Fn::FindInMap must be a string, but this is a list of 3 items
      !FindInMap [Sizes, dev] => invalid-function: Fn::FindInMap takes a mapping's name, two keys, and optionally a map with only DefaultValue
      {Ref: [Text]} => invalid-function: Ref takes a name, but this is a list of 1 item
      {Ref: !GetAtt Other.TopicName} => invalid-function: a name cannot come from Fn::GetAtt, which is known only at deployment
      !GetAtt Other => invalid-function: Fn::GetAtt takes a resource and an attribute, as in Bucket.Arn or [Bucket, Arn]
      !Sub '${A${B}}' => invalid-function: ${A${B} is not a valid variable in Fn::Sub
      !Sub '${List}' => invalid-function: ${List} in Fn::Sub must be a string, but it is a list of 3 items
      !Join [',', !Ref Open] => invalid-function: Fn::Join needs a list to join, but this is a Ref to Open, which gives a string
      !Join [',', [[a]]] => invalid-function: Fn::Join joins strings, but one item is a list of 1 item
      !Split ['', abc] => invalid-function: the delimiter of Fn::Split cannot be empty
      !Split [!Ref Text, abc] => invalid-function: the delimiter of Fn::Split must be a literal string, but this is a Ref to Text
      !Select [3, !Ref List] => invalid-function: Fn::Select has no index 3 in a list of 3 items
      !Select [-1, !Ref List] => invalid-function: the index of Fn::Select cannot be negative, but it is -1
      !Select [a, !Ref List] => invalid-function: the index of Fn::Select must be a whole number, but this is the string "a"
      {Fn::Length: !GetAtt Other.List} => invalid-function: Fn::Length cannot count Fn::GetAtt, which is known only at deployment
      !Length [a] => invalid-function: Fn::Length has no short form !Length
      {Fn::ToJsonString: text} => invalid-function: Fn::ToJsonString takes a map or a list, but this is the string "text"
      {Fn::ToJsonString: [!Ref AWS::NotificationARNs]} => invalid-function: Fn::ToJsonString does not support AWS::NotificationARNs
      !If [!Sub Always, a, b] => invalid-function: the condition of Fn::If must be a literal name, even in a loop
      !Equals [a, a] => invalid-function: Fn::Equals is allowed only in Conditions and Rules
      !Cidr [10.0.0.0/24, 3, 7] => invalid-function: 10.0.0.0/24 has no room for 3 blocks with 7 host bits
      !Cidr [10.0.0.0/8, 257, 8] => invalid-function: the count of Fn::Cidr must be from 1 to 256, but this is 257
      !Cidr [example.com/8, 1, 8] => invalid-function: "example.com/8" is not an address block
      !GetAZs us-east-1a => invalid-function: Fn::GetAZs takes a region or an empty string, but this is the string "us-east-1a"
      {Fn::ImportValue: !Sub '${Other}-x'} => invalid-function: the name in Fn::ImportValue cannot come from a Ref to Other, which is known only at deployment
      !GetStackOutput {StackName: s} => invalid-function: Fn::GetStackOutput takes a map of strings with StackName and OutputName, and optionally Region and RoleArn
      !Joim [a] => invalid-function: Fn::Joim is not a function
      '{{resolve:vault:x}}' => invalid-function: {{resolve:vault:x}} is not a valid dynamic reference
      {Fn::If: [Always, a, b], Key: c} => invalid-function: Fn::If must be the only key of its map
      null => invalid-structure: null is not allowed in a template
      """)
  void refuses(String expression, String fault) {
    assertThat(Fixtures.faultsOf(Fixtures.around(expression), Inputs.none()))
        .containsExactly("19 " + fault);
  }

  @ParameterizedTest
  @CsvSource({
    "eu-west-1, aws amazonaws.com",
    "cn-north-1, aws-cn amazonaws.com.cn",
    "us-gov-west-1, aws-us-gov amazonaws.com"
  })
  void partitionAndSuffixFollowTheRegion(String region, String expected) {
    assertThat(
            Fixtures.valueOf(
                "!Sub '${AWS::Partition} ${AWS::URLSuffix}'", Inputs.none().withRegion(region)))
        .isEqualTo("'" + expected + "'");
  }

  @Test
  void expandLeavesZonesBlocksAndDanglingNames() {
    assertThat(
            Fixtures.around("[!GetAZs '', !Cidr [10.0.0.0/16, 1, 8], !Ref Nothing]")
                .expand()
                .toJson()
                .replaceAll("[\\s\"]", ""))
        .contains("Value:[{Fn::GetAZs:},{Fn::Cidr:[10.0.0.0/16,1,8]},{Ref:Nothing}]");
  }
}
