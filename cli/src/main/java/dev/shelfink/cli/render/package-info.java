/** The command that renders a batch. */
@NullMarked
package dev.shelfink.cli.render;

import org.jspecify.annotations.NullMarked;
