/**
 * Hands the options and the row of a request to the module {@code tags}, in bounded memory. Start
 * at {@code TagService}.
 */
@NullMarked
package dev.shelfink.server.tag;

import org.jspecify.annotations.NullMarked;
