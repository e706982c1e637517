/**
 * Compiles a scene for a panel: it does all the work that does not depend on a product. Each
 * element becomes one or more {@code render.Step}s. Start with {@code SceneCompiler}, which places
 * a canvas on the glass, and then {@code ElementCompiler}, which hands each element to the compiler
 * of its kind. {@code ElementLister} runs the same compilers to tell where a row's elements lie.
 */
package dev.shelfink.compile;
