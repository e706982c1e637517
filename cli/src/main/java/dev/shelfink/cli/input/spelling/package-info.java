/** The ways in which people write numbers, dates, flags and currencies. */
@NullMarked
package dev.shelfink.cli.input.spelling;

import org.jspecify.annotations.NullMarked;
