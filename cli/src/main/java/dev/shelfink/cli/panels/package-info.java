/** The command that lists the panels. */
@NullMarked
package dev.shelfink.cli.panels;

import org.jspecify.annotations.NullMarked;
