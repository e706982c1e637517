package dev.shelfink.render;

import dev.shelfink.expr.eval.Row;
import dev.shelfink.panel.RamFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plan for a row. Each outcome of the layout's conditions gets a plan of its own, built
 * when a row first needs it, so that what a condition shows is in the background and costs nothing.
 * Once a budget of plans is spent, conditions stay in the plan and are painted as layers, which
 * give the same tag.
 */
public abstract class PlanTree {
  private static final int MAX_PLANS = 256;
  private static final int MAX_BRANCHES = 256;

  /** The most forks above one plan. Each keeps a list of the steps. */
  private static final int MAX_FORKS = 16;

  private static final int MAX_BACKGROUND_BYTES = 16 << 20;

  public static PlanTree of(List<Step> steps, RamFormat format) {
    int budget = Math.min(MAX_PLANS, MAX_BACKGROUND_BYTES / format.frameLength());
    return build(steps, new DirtyRows(format), new AtomicInteger(budget), 0);
  }

  private static PlanTree build(
      List<Step> steps, DirtyRows dirtyRows, AtomicInteger budget, int depth) {
    for (Step step : steps) {
      if (step instanceof Step.Choice choice
          && choice.branchCount() <= MAX_BRANCHES
          && depth < MAX_FORKS
          && budget.get() > 1) {
        return new Fork(steps, choice, dirtyRows, budget, depth);
      }
    }
    budget.decrementAndGet();
    return new Leaf(new Plan(steps, dirtyRows));
  }

  abstract Plan planFor(Row row);

  private static final class Leaf extends PlanTree {
    private final Plan plan;

    Leaf(Plan plan) {
      this.plan = plan;
    }

    @Override
    Plan planFor(Row row) {
      return plan;
    }
  }

  private static final class Fork extends PlanTree {
    private final List<Step> steps;
    private final Step.Choice choice;
    private final DirtyRows dirtyRows;
    private final AtomicInteger budget;
    private final int depth;
    private final AtomicReferenceArray<PlanTree> branches;
    private @Nullable PlanTree undecided;

    Fork(
        List<Step> steps,
        Step.Choice choice,
        DirtyRows dirtyRows,
        AtomicInteger budget,
        int depth) {
      this.depth = depth;
      this.steps = steps;
      this.choice = choice;
      this.dirtyRows = dirtyRows;
      this.budget = budget;
      this.branches = new AtomicReferenceArray<>(choice.branchCount());
    }

    @Override
    Plan planFor(Row row) {
      PlanTree tree = this;
      while (tree instanceof Fork fork) {
        tree = fork.branchFor(row);
      }
      return tree.planFor(row);
    }

    private PlanTree branchFor(Row row) {
      int index = choice.selector().applyAsInt(row);
      PlanTree branch = branches.get(index);
      if (branch == null) {
        // Two threads may both build it; the results are alike.
        branch =
            budget.get() > 0
                ? build(decided(steps, index), dirtyRows, budget, depth + 1)
                : undecided();
        branches.set(index, branch);
      }
      return branch;
    }

    /** The one plan for all the branches that are first met when the budget is spent. */
    private synchronized PlanTree undecided() {
      if (undecided == null) {
        undecided = new Leaf(new Plan(steps, dirtyRows));
      }
      return undecided;
    }

    /** The steps, with one branch in place of this choice and of all that ask the same question. */
    @SuppressWarnings("ReferenceEquality") // A choice without a question equals only itself.
    private List<Step> decided(List<Step> open, int index) {
      List<Step> decided = new ArrayList<>();
      for (Step step : open) {
        if (step instanceof Step.Choice other
            && (other == choice
                || (other.question() != null && other.question().equals(choice.question())))) {
          decided.addAll(decided(other.steps().apply(index), index));
        } else {
          decided.add(step);
        }
      }
      return decided;
    }
  }
}
