/** The manifest of a batch, and what later runs remember of it. */
@NullMarked
package dev.shelfink.cli.manifest;

import org.jspecify.annotations.NullMarked;
