package dev.shelfink.scene;

import dev.shelfink.geom.Affine;
import dev.shelfink.scene.box.Align;
import java.util.List;

/**
 * One line of text at any angle, slant or stretch, drawn from unhinted outlines. In its own space
 * the anchor is the origin and the baseline is the x axis.
 *
 * @param toBox from that space to the canvas units of the element's box
 */
public record TransformedText(List<Span> spans, Align anchor, Affine toBox) implements Content {}
