/** The command that turns RAM bytes into a picture. */
@NullMarked
package dev.shelfink.cli.decode;

import org.jspecify.annotations.NullMarked;
