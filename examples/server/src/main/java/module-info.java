import org.jspecify.annotations.NullMarked;

/** An example of a server that keeps shelf labels up to date. */
@NullMarked
module com.example.esl {
  requires dev.shelfink.driver;
  requires dev.shelfink.layouts;
}
