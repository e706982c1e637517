package dev.shelfink.bench.peer;

import java.util.Map;

/** One layout, written out by hand as calls on its surface. For one thread. */
public interface Tag {
  void draw(Map<String, String> row);
}
