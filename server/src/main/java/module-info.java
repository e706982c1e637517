import org.jspecify.annotations.NullMarked;

/** Renders tags over HTTP. */
@NullMarked
module dev.shelfink.server {
  requires dev.shelfink.formats;
  requires dev.shelfink.tags;
  requires com.fasterxml.jackson.core;
  requires org.eclipse.jetty.server;

  exports dev.shelfink.server;
}
