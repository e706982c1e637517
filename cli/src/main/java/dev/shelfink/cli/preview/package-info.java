/** The command that shows a layout in a browser. */
@NullMarked
package dev.shelfink.cli.preview;

import org.jspecify.annotations.NullMarked;
