/** The file formats of a tag, each made from its RAM bytes. */
@NullMarked
package dev.shelfink.cli.format;

import org.jspecify.annotations.NullMarked;
