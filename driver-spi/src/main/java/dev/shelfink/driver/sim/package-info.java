/** A strict simulator of the controllers, for tests without hardware. */
@NullMarked
package dev.shelfink.driver.sim;

import org.jspecify.annotations.NullMarked;
