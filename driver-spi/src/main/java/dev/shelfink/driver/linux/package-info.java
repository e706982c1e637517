/** The bus on Linux: spidev and the GPIO character device. */
@NullMarked
package dev.shelfink.driver.linux;

import org.jspecify.annotations.NullMarked;
