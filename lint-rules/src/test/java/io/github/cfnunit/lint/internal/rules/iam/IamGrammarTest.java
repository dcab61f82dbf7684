package io.github.cfnunit.lint.internal.rules.iam;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IamGrammarTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          identity | {Statement: {$S}} |
          identity | {Version: 2012-10-17, Id: a, Statement: [{$S}]} |
          identity | !Ref Free |
          identity | {Statement: [!If [IsProd, {$S}, !Ref AWS::NoValue], {$S}]} |
          identity | {Statement: [!If [IsProd, {Sid: A, $S}, {Sid: A, $S}]]} |
          identity | {Statement: [!If [IsProd, {$S}, !Ref AWS::NoValue]]} | error: with Stage=dev, a policy needs at least one Statement
          identity | {Statement: []} | error: a policy needs at least one Statement
          identity | {Version: '2012-10-18', Statement: {$S}} | error: Version must be 2012-10-17 or 2008-10-17, but this is the string "2012-10-18"
          identity | {Statement: {$S}, Verison: x} | error: a policy has no element Verison; did you mean Version?
          identity | {Statement: [[{$S}]]} | error: a statement must be a map, but this is a list of 1 item
          identity | {Statement: [{Sid: A, $S}, {Sid: A, $S}]} | error: two statements have the Sid "A"
          identity | 'allow all' | error: a policy must be a map, or a string of JSON that spells one
          identity | !Sub '{"Statement": {"Effect": "Allow", "Action": "*", "Resource": "${Free}"}}' |
          identity | !Sub '{"Statement": {"Effect": "Allow", "Resource": "${Free}"}}' | error: a statement of an identity policy needs an Action
          """)
  void documents(String kind, String given, String expected) {
    assertThat(
            Linted.document(
                "iam-grammar",
                kind,
                given.replace("$S", "Effect: Allow, Action: '*', Resource: '*'")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          identity | Effect: Deny, NotAction: a, NotResource: b |
          identity | Effect: !Ref Free, Action: !Ref Free, Resource: !Ref Free |
          identity | Effect: allow, Action: a, Resource: b | error: Effect must be Allow or Deny, but this is the string "allow"
          identity | Action: a, Resource: b | error: a statement of an identity policy needs an Effect
          identity | Effect: Allow, Action: [], Resource: b | error: a statement of an identity policy needs an Action
          identity | Effect: Allow, Action: a, Resources: b | error: a statement has no element Resources; did you mean Resource?
          identity | $S, NotAction: a | error: a statement cannot have both Action and NotAction
          identity | $S, Principal: '*' | error: an identity policy cannot have a Principal
          identity | $S, Sid: Read all | error: the Sid "Read all" may have only A-Z, a-z and 0-9
          bucket | $S, Sid: Read all, Principal: '*' |
          bucket | $S | error: a statement of a bucket policy needs a Principal
          trust | Effect: Allow, Action: a, Principal: {AWS: b} |
          trust | $S, Principal: {AWS: b} | error: a trust policy cannot have a Resource
          key | Effect: Allow, Action: a, Principal: '*' | warning: a statement of a key policy needs a Resource
          repository | Effect: Allow, Action: a, Principal: '*' |
          repository | Action: a, Principal: '*' | warning: a statement of a resource policy needs an Effect
          """)
  void statements(String kind, String given, String expected) {
    assertThat(
            Linted.statement(
                "iam-grammar",
                kind,
                given.replace("$S", "Effect: Allow, Action: '*', Resource: '*'")))
        .isEqualTo(expected);
  }
}
