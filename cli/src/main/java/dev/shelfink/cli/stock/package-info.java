/** The commands that hand out the stock layouts and the JSON Schema. */
@NullMarked
package dev.shelfink.cli.stock;

import org.jspecify.annotations.NullMarked;
