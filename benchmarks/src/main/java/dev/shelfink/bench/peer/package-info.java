/** The same tags drawn with other libraries, each used as an expert in it would. */
@NullMarked
package dev.shelfink.bench.peer;

import org.jspecify.annotations.NullMarked;
