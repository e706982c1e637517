/** The command that sends a tag to a panel. */
@NullMarked
package dev.shelfink.cli.push;

import org.jspecify.annotations.NullMarked;
