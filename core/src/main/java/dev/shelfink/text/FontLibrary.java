package dev.shelfink.text;

/** The fonts that a layout may use. The fonts module implements it. */
public interface FontLibrary {}
