/** REST and HTTP APIs, with their stages, domains and usage plans. */
@NullMarked
package io.github.cfnunit.internal.sam.api;

import org.jspecify.annotations.NullMarked;
