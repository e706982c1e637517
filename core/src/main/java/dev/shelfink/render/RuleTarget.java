package dev.shelfink.render;

/** What a rule hands its rows to: a layout that draws them, or further rules. */
public sealed interface RuleTarget permits CompiledRenderer, RuleList {}
