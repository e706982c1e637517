/**
 * The work for each row. {@code CompiledRenderer} loads the row, {@code PlanTree} picks the {@code
 * Plan} for its conditions, and the plan copies a background and runs its painters. Start with
 * {@code PaintSequence}, which turns compiled steps into those painters. {@code ChoosingRenderer}
 * hands a row to one of several such renderers.
 */
package dev.shelfink.render;
