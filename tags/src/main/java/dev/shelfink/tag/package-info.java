/**
 * The way from a row to a tag, a neutral tag or a rejection, which the command line and the server
 * take too. Start reading at {@link dev.shelfink.tag.TagRenderer}.
 */
@NullMarked
package dev.shelfink.tag;

import org.jspecify.annotations.NullMarked;
