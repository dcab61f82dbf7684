/** The {@code AWS::Serverless} transform. docs/sam.md says what it covers. */
@NullMarked
package io.github.cfnunit.internal.sam;

import org.jspecify.annotations.NullMarked;
