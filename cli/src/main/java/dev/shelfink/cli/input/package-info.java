/** Product files: from the rows that shops save to the values that a renderer takes. */
@NullMarked
package dev.shelfink.cli.input;

import org.jspecify.annotations.NullMarked;
