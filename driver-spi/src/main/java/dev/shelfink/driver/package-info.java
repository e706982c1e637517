/** A {@link dev.shelfink.driver.Display} sends frames over a {@link dev.shelfink.driver.Bus}. */
@NullMarked
package dev.shelfink.driver;

import org.jspecify.annotations.NullMarked;
