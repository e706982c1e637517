package dev.shelfink.compile;

import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.scene.Scene;
import dev.shelfink.text.FontLibrary;

/** Compiles a scene for a panel. */
public final class SceneCompiler {
  private SceneCompiler() {}

  public static Renderer compile(Scene scene, Panel panel, Settings settings, FontLibrary fonts) {
    throw new UnsupportedOperationException();
  }
}
