package io.github.cfnunit.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test once for every combination of some parameters' {@code AllowedValues} and some
 * regions. It takes the place of {@code @Test}, and varies the template of the nearest {@link
 * ExpandedTemplate}. Combinations that the template's {@code Rules} forbid are skipped. A failure
 * starts with the values. Each combination needs a snapshot name of its own.
 *
 * <pre>
 * &#64;EveryCombination(parameters = {"Stage", "Paging"}, regions = {"us-east-1", "cn-north-1"})
 * void alwaysHasAQueue(ExpandedStack stack) { ... }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@TestTemplate
@ExtendWith({CombinationExtension.class, TemplateExtension.class})
public @interface EveryCombination {
  /** The parameters to vary. Each must have {@code AllowedValues}. */
  String[] parameters() default {};

  /** The regions to run in. */
  String[] regions() default {};

  /** The number of combinations past which the test is refused. */
  int limit() default 256;
}
