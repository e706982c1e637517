/**
 * The mixed workload: many layouts, panels and scripts in one JVM, as a server runs them. Start at
 * {@link dev.shelfink.bench.mixed.MixedWorkload}. These classes also run against an earlier
 * release's jar, so they use only its API.
 */
@NullMarked
package dev.shelfink.bench.mixed;

import org.jspecify.annotations.NullMarked;
