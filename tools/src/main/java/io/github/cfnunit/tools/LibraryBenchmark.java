package io.github.cfnunit.tools;

import io.github.cfnunit.Template;
import io.github.cfnunit.TemplateException;
import io.github.cfnunit.lint.Linter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The library, warm, on pairs of queues that two nested loops generate or that are written out. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
public class LibraryBenchmark {
  @Param({"500", "2500", "5000"})
  public int resources;

  @Param({"looped", "written"})
  public String form = "";

  private String text = "";

  @Setup
  public void generate() {
    String looped =
        """
        Transform: AWS::LanguageExtensions
        Resources:
          Fn::ForEach::Shops:
            - Shop
            - %s
            - Fn::ForEach::Steps:
                - Step
                - %s
                - Failed${Shop}${Step}: {Type: AWS::SQS::Queue}
                  Work${Shop}${Step}:
                    Type: AWS::SQS::Queue
                    Properties:
                      QueueName: !Sub ${Shop}-${Step}
                      RedrivePolicy:
                        maxReceiveCount: 5
                        deadLetterTargetArn: !GetAtt [!Sub 'Failed${Shop}${Step}', Arn]
        """
            .formatted(names("Shop", resources / 20), names("Step", 10));
    text = form.equals("looped") ? looped : Template.parse(looped).expand().toYaml();
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  /**
   * Past 500 resources all the work is done too, and ends in the fault that the quota is exceeded.
   */
  @Benchmark
  public Object readAndResolve() {
    try {
      return Template.parse(text).resolve();
    } catch (TemplateException overQuota) {
      return overQuota;
    }
  }

  @Benchmark
  public Object readAndLint() {
    return Linter.standard().lint(Template.parse(text));
  }
}
