package dev.shelfink.raster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shelfink.geom.Affine;
import dev.shelfink.geom.FillRule;
import dev.shelfink.geom.Path;
import dev.shelfink.geom.PathData;
import dev.shelfink.geom.Pen;
import dev.shelfink.geom.Region;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Checks curves, arcs and strokes against another implementation, away from the very edge. */
class AgainstJava2dTest {
  private static final int SIDE = 60;

  @Property(seed = "1", tries = 60)
  void strokesHaveTheSameCapsJoinsAndDashes(@ForAll long seed) {
    Random random = new Random(seed);
    Path.Builder ours = new Path.Builder().moveTo(10, 12);
    Path2D theirs = new Path2D.Double();
    theirs.moveTo(10, 12);
    for (int i = 0; i < 3; i++) {
      double x = random.nextDouble() * SIDE;
      double y = random.nextDouble() * SIDE;
      ours.lineTo(x, y);
      theirs.lineTo(x, y);
    }
    if (random.nextBoolean()) {
      ours.close();
      theirs.closePath();
    }
    int cap = random.nextInt(3);
    int join = random.nextInt(3);
    boolean dashed = random.nextBoolean();
    Pen pen =
        new Pen(
            7,
            List.of(Pen.Cap.BUTT, Pen.Cap.ROUND, Pen.Cap.SQUARE).get(cap),
            List.of(Pen.Join.MITER, Pen.Join.ROUND, Pen.Join.BEVEL).get(join),
            3,
            dashed ? List.of(23.0, 11.0, 9.0) : List.of(),
            5);
    BasicStroke stroke =
        new BasicStroke(7, cap, join, 3, dashed ? new float[] {23, 11, 9} : null, 5);
    assertAlike(
        Region.stroked(ours.build(), Affine.IDENTITY, pen, SIDE, SIDE),
        stroke.createStrokedShape(theirs));
  }

  @Test
  void smoothCurvesMirrorTheirLastControlPoint() {
    Path2D theirs = new Path2D.Double();
    theirs.moveTo(5, 30);
    theirs.curveTo(5, 0, 30, 0, 30, 20);
    theirs.curveTo(30, 40, 55, 0, 55, 30);
    theirs.quadTo(50, 60, 35, 50);
    theirs.quadTo(20, 40, 5, 55);
    assertAlike(filled("M5,30c0-30 25-30 25-10S55 0 55 30Q50 60 35 50t-30 5z"), theirs);
  }

  @Test
  void arcFlagsPickTheRightOneOfFourArcs() {
    assertAlike(
        filled("M50 30A20 20 0 1 1 30 10z"),
        new Arc2D.Double(10, 10, 40, 40, 0, -270, Arc2D.CHORD));
    assertAlike(
        filled("M50 30A20 20 0 0 0 30 10z"), new Arc2D.Double(10, 10, 40, 40, 0, 90, Arc2D.CHORD));
    assertAlike(
        filled("M30 10A20 20 0 1 0 50 30z"),
        new Arc2D.Double(10, 10, 40, 40, 90, 270, Arc2D.CHORD));
    assertAlike(
        filled("M30 10a20 20 0 0120 20z"), new Arc2D.Double(10, 10, 40, 40, 0, 90, Arc2D.CHORD));
  }

  @Test
  void radiiThatAreTooSmallGrowAndKeepTheirTilt() {
    double half = Math.hypot(20, 20);
    Shape ellipse = new Ellipse2D.Double(30 - half, 30 - half / 2, 2 * half, half);
    assertAlike(
        filled("M10 10A2 1 45 0 1 50 50A2 1 45 0 1 10 10"),
        AffineTransform.getRotateInstance(Math.PI / 4, 30, 30).createTransformedShape(ellipse));
  }

  private static Region filled(String data) {
    return Region.filled(PathData.parse(data).path(), Affine.IDENTITY, FillRule.NON_ZERO);
  }

  private static void assertAlike(Region ours, Shape theirs) {
    int judged = 0;
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        int inside = 0;
        for (int i = 0; i < 9; i++) {
          int row = i / 3;
          inside += theirs.contains(x + 0.4 + i % 3 * 0.1, y + 0.4 + row * 0.1) ? 1 : 0;
        }
        if (inside % 9 == 0) {
          assertThat(PlainCanvas.covers(ours, x, y)).as("pixel %d, %d", x, y).isEqualTo(inside > 0);
          judged += inside / 9;
        }
      }
    }
    assertThat(judged).isPositive();
  }
}
