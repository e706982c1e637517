import org.jspecify.annotations.NullMarked;

/** Sends frames to e-paper panels over SPI, or to a simulator of their controllers. */
@NullMarked
module dev.shelfink.driver {
  requires transitive dev.shelfink.core;
  requires com.sun.jna;

  exports dev.shelfink.driver;
  exports dev.shelfink.driver.linux;
  exports dev.shelfink.driver.sim;
}
