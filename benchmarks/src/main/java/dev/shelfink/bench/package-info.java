/** The benchmarks, and the report that sets Shelfink's times against its peers'. */
@NullMarked
package dev.shelfink.bench;

import org.jspecify.annotations.NullMarked;
