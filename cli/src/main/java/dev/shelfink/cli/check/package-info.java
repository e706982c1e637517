/** The command that tries a layout on a whole catalogue. */
@NullMarked
package dev.shelfink.cli.check;

import org.jspecify.annotations.NullMarked;
